//// right
#include <algorithm>
#include <set>
#include <utility>

int firstTrain(const std::set<std::pair<int, int>>& trains, int platform) {
    auto it = trains.lower_bound({platform, 0});
    return it == trains.end() || it->first != platform ? -1 : it->second;
}

//// right
#include <algorithm>
#include <set>
#include <utility>

int firstTrain(const std::set<std::pair<int, int>>& trains, int platform) {
    auto it = std::find_if(trains.begin(), trains.end(), [&](const auto& train) { return train.first == platform; });
    return it == trains.end() ? -1 : it->second;
}

//// wrong
#include <algorithm>
#include <set>
#include <utility>

int firstTrain(const std::set<std::pair<int, int>>& trains, int platform) {
    auto it = trains.lower_bound({platform, 0});
    return it == trains.end() ? -1 : it->second;
}
