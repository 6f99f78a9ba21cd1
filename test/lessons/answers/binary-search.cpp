//// right
#include <algorithm>
#include <functional>
#include <vector>

int countAbove(const std::vector<int>& scores, int score) {
    return std::lower_bound(scores.begin(), scores.end(), score, std::greater<int>()) - scores.begin();
}

//// right
#include <algorithm>
#include <functional>
#include <vector>

int countAbove(const std::vector<int>& scores, int score) {
    return scores.rend() - std::upper_bound(scores.rbegin(), scores.rend(), score);
}

//// wrong
#include <algorithm>
#include <functional>
#include <vector>

int countAbove(const std::vector<int>& scores, int score) {
    return std::upper_bound(scores.begin(), scores.end(), score, std::greater<int>()) - scores.begin();
}
