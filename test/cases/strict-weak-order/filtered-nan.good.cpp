#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

int main() {
    std::vector<double> samples{2.0, std::numeric_limits<double>::quiet_NaN(), 1.0, 3.0};
    samples.erase(std::remove_if(samples.begin(), samples.end(), [](double x) { return std::isnan(x); }), samples.end());
    std::sort(samples.begin(), samples.end(), [](double a, double b) { return a > b; });
}
