//// right
#include <algorithm>
#include <functional>
#include <map>
#include <string>
#include <vector>

std::vector<std::string> ranking(const std::map<std::string, int>& votes) {
    std::vector<std::string> names;
    for (const auto& entry : votes) names.push_back(entry.first);
    std::stable_sort(names.begin(), names.end(), [&](const auto& a, const auto& b) { return votes.at(a) > votes.at(b); });
    return names;
}

//// right
#include <algorithm>
#include <functional>
#include <map>
#include <string>
#include <vector>

std::vector<std::string> ranking(const std::map<std::string, int>& votes) {
    std::vector<std::string> names;
    std::multimap<int, std::string, std::greater<int>> byVotes;
    for (const auto& entry : votes) byVotes.emplace(entry.second, entry.first);
    for (const auto& entry : byVotes) names.push_back(entry.second);
    return names;
}

//// wrong
#include <algorithm>
#include <functional>
#include <map>
#include <string>
#include <vector>

std::vector<std::string> ranking(const std::map<std::string, int>& votes) {
    std::vector<std::string> names;
    for (const auto& entry : votes) names.push_back(entry.first);
    std::sort(names.begin(), names.end(), [&](const auto& a, const auto& b) { return votes.at(a) < votes.at(b); });
    return names;
}
