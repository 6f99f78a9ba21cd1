// Two accounts are equal when their numbers are, but the hash also reads the nickname.
// Equal keys then land in different buckets, and the set holds both.
#include <iostream>
#include <string>
#include <unordered_set>

struct Account {
    int number;
    std::string nickname;

    bool operator==(const Account& o) const { return number == o.number; }
};

struct AccountHash {
    std::size_t operator()(const Account& a) const {
        return std::hash<int>()(a.number) * 31 + std::hash<std::string>()(a.nickname);
    }
};

int main() {
    std::unordered_set<Account, AccountHash> accounts;
    accounts.insert({7, "savings"});
    accounts.insert({7, "holiday"});
    std::cout << accounts.size() << " accounts\n";
}
