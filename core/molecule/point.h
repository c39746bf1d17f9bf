#pragma once

#include <cmath>

namespace locant {

/// A place or a vector in the drawing. A standard bond is 1 long, and y grows downwards.
struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    Point operator-(Point other) const { return {x - other.x, y - other.y}; }
    Point operator-() const { return {-x, -y}; }
    Point operator*(double factor) const { return {x * factor, y * factor}; }
    Point operator/(double divisor) const { return {x / divisor, y / divisor}; }
    Point& operator+=(Point other) { return *this = *this + other; }
    Point& operator-=(Point other) { return *this = *this - other; }
};

inline double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}

/// Positive when `b` lies clockwise of `a` on the screen.
inline double cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}

inline double length(Point vector) {
    return std::sqrt(dot(vector, vector));
}

inline double distance(Point a, Point b) {
    return length(a - b);
}

/// The vector scaled to length 1; a zero vector gives the x axis.
inline Point unit(Point vector) {
    const double size = length(vector);
    return size > 0 ? vector / size : Point{1, 0};
}

inline Point perpendicular(Point vector) {
    return {-vector.y, vector.x};
}

/// Angles are in radians, clockwise on the screen from the x axis.
inline double angleOf(Point vector) {
    return std::atan2(vector.y, vector.x);
}

inline Point direction(double angle) {
    return {std::cos(angle), std::sin(angle)};
}

inline Point rotated(Point vector, double angle) {
    return vector * std::cos(angle) + perpendicular(vector) * std::sin(angle);
}

inline Point nearestOnSegment(Point point, Point from, Point to) {
    const Point along = to - from;
    const double squared = dot(along, along);
    const double share = squared > 0 ? dot(point - from, along) / squared : 0;
    return from + along * std::fmin(1.0, std::fmax(0.0, share));
}

inline double distanceToSegment(Point point, Point from, Point to) {
    return distance(point, nearestOnSegment(point, from, to));
}

inline bool segmentsCross(Point a, Point b, Point c, Point d) {
    return cross(b - a, c - a) * cross(b - a, d - a) < 0 &&
           cross(d - c, a - c) * cross(d - c, b - c) < 0;
}

} // namespace locant
