//// right
#include <set>

bool hasNear(const std::set<double>& readings, double x, double tolerance) {
    auto it = readings.lower_bound(x - tolerance);
    return it != readings.end() && *it <= x + tolerance;
}

//// right
#include <set>

bool hasNear(const std::set<double>& readings, double x, double tolerance) {
    return readings.lower_bound(x - tolerance) != readings.upper_bound(x + tolerance);
}

//// wrong
#include <set>

bool hasNear(const std::set<double>& readings, double x, double tolerance) {
    auto it = readings.lower_bound(x);
    return it != readings.end() && *it <= x + tolerance;
}
