#include <algorithm>
#include <cmath>
#include <cstdio>
#include <vector>
struct Vec3 {
    float v[3];
    float& operator[](int i) { return v[i]; }
    float operator[](int i) const { return v[i]; }
    Vec3& operator*=(float k) { for (auto& c : v) c *= k; return *this; }
};
static inline Vec3 operator+(const Vec3& a, const Vec3& b) { return {a[0] + b[0], a[1] + b[1], a[2] + b[2]}; }
static inline Vec3 operator*(float k, Vec3 a) { return a *= k; }
float operator,(const Vec3& a, const Vec3& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
struct Particle { Vec3 at{}, speed = {{1, 4.5f, 0}}; unsigned bounces : 2 = 0; };
int main() {
    Particle p;
    constexpr Vec3 g = {0, -9.81f, 0};
    double highest = -INFINITY;
    for (float t = 0; t < 4; t += .01f) {
        p.speed = p.speed + 0.01f * g; p.at = p.at + 0.01f * p.speed;
        if (p.at[1] < 0) p.at[1] = 0, p.speed[1] *= -0.8, ++p.bounces;
        highest = std::max<double>(highest, p.at[1]);
    }
    std::printf("%.7f %.7f %.9f %u %.6e\n", p.at[0], p.at[1], highest, p.bounces, std::sqrt((p.speed, p.speed)));
}
