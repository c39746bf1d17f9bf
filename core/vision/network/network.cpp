#include "vision/network/network.h"

#include "vision/network/weights.h"

#include <algorithm>

namespace locant::vision {
namespace {

constexpr int fineChannels = 64;
constexpr int coarseChannels = 96;
constexpr int zoomChannel = 4;
constexpr int maskChannel = 5;
constexpr int firstTrackChannel = 8;
constexpr int trackChannels = 24;
constexpr int trackSteps = 7;
constexpr int stripSteps = 14;
constexpr int stripLanes = 9;
constexpr double laneWidth = 1.25;
constexpr int summarySize = std::tuple_size_v<decltype(NodeScores::summary)>;
constexpr int pairInputs =
    2 * summarySize + trackChannels * trackSteps + stripSteps * stripLanes + 6;

enum HeadLayer { DenseHead = 13, NodeHidden, NodeOutput, PairFirst, PairSecond, PairOutput };

const std::vector<Layer>& layers() {
    static const std::vector<Layer> loaded =
        withWeights("picture", {{1, 24, 5, 2},
                                {24, 48, 3, 2},
                                {48, 48, 3},
                                {48, 48, 3, 1, false},
                                {48, coarseChannels, 3, 2},
                                {coarseChannels, coarseChannels, 3},
                                {coarseChannels, coarseChannels, 3, 1, false},
                                {coarseChannels, 128, 3, 2},
                                {128, 128, 3},
                                {128, coarseChannels, 1, 1, false},
                                {coarseChannels, coarseChannels, 3},
                                {coarseChannels, 48, 1, 1, false},
                                {48, fineChannels, 3},
                                {fineChannels, firstTrackChannel + trackChannels, 1, 1, false},
                                {fineChannels + coarseChannels, 192},
                                {192, nodeClassCount + 5 + summarySize, 1, 1, false},
                                {pairInputs, 160},
                                {160, 96},
                                {96, LinkClassCount, 1, 1, false}});
    return loaded;
}

float sigmoid(float score) {
    return 1 / (1 + std::exp(-score));
}

/// How near the nearest other node comes to the middle part of the line, and all of them together.
std::pair<double, double> obstruction(const std::vector<Point>& places, Point start, Point end) {
    const double span = std::max(1.0, distance(start, end));
    const Point heading = (end - start) / span;
    double nearest = 0;
    double total = 0;
    for (const Point place : places) {
        const double share = dot(place - start, heading) / span;
        if (share > 0.1 && share < 0.9) {
            const double nearness = std::max(0.0, 1 - std::abs(cross(heading, place - start)) / 8);
            nearest = std::max(nearest, nearness);
            total += nearness;
        }
    }
    return {nearest, total};
}

} // namespace

Perception::Perception(Plane ink) : ink_(std::move(ink)), heat_(ink_.width / 2, ink_.height / 2) {
    const std::vector<Layer>& layer = layers();
    Maps input(ink_.width, ink_.height, 1);
    for (int y = 0; y < ink_.height; ++y) {
        std::copy_n(&ink_.at(0, y), ink_.width, input.cell(0, y));
    }
    Maps quarter = layer[1](layer[0](input));
    quarter.addAndRectify(layer[3](layer[2](quarter)));
    Maps eighth = layer[4](quarter);
    eighth.addAndRectify(layer[6](layer[5](eighth)));
    eighth.addAndRectify(layer[9](layer[8](layer[7](eighth))));
    coarse_ = layer[10](eighth);
    quarter.addAndRectify(layer[11](coarse_));
    fine_ = layer[12](quarter);
    dense_ = layer[DenseHead](fine_);
    for (int y = 0; y < heat_.height; ++y) {
        for (int x = 0; x < heat_.width; ++x) {
            heat_.at(x, y) = sigmoid(dense_.cell(x / 2, y / 2)[y % 2 * 2 + x % 2]);
        }
    }
}

double Perception::magnification() const {
    double sum = 0;
    double weights = 1e-9;
    for (int y = 0; y < dense_.height(); ++y) {
        for (int x = 0; x < dense_.width(); ++x) {
            const double weight = std::pow(sigmoid(dense_.cell(x, y)[maskChannel]), 3);
            sum += weight * dense_.cell(x, y)[zoomChannel];
            weights += weight;
        }
    }
    return std::exp(sum / weights);
}

double Perception::structureArea() const {
    double area = 0;
    for (int y = 0; y < dense_.height(); ++y) {
        for (int x = 0; x < dense_.width(); ++x) {
            area += dense_.cell(x, y)[maskChannel] > 0 ? 16 : 0;
        }
    }
    return area;
}

std::vector<NodeScores> Perception::nodesAt(const std::vector<Point>& places) const {
    const int count = static_cast<int>(places.size());
    Maps features(count, 1, fineChannels + coarseChannels);
    for (int node = 0; node < count; ++node) {
        float* out = features.cell(node, 0);
        fine_.addSample(places[node] / 4, 0, {out, fineChannels});
        coarse_.addSample(places[node] / 8, 0, {out + fineChannels, coarseChannels});
    }
    const Maps outputs = layers()[NodeOutput](layers()[NodeHidden](features));
    std::vector<NodeScores> scores(count);
    for (int node = 0; node < count; ++node) {
        const float* values = outputs.cell(node, 0);
        std::copy_n(values, nodeClassCount, scores[node].classes.begin());
        scores[node].height = 10 * std::exp(values[nodeClassCount]);
        std::copy_n(values + nodeClassCount + 1, 4, scores[node].turns.begin());
        std::copy_n(values + nodeClassCount + 5, summarySize, scores[node].summary.begin());
    }
    return scores;
}

std::vector<LinkScores> Perception::links(const std::vector<Point>& places,
                                          const std::vector<NodePair>& pairs) const {
    const std::vector<NodeScores> nodes = nodesAt(places);
    const int count = static_cast<int>(pairs.size());
    Maps features(count, 1, pairInputs);
    for (int index = 0; index < count; ++index) {
        const auto [first, second] = pairs[index];
        const Point start = places[first];
        const Point span = places[second] - start;
        const double reach = std::max(1.0, length(span));
        const Point heading = span / reach;
        float* out = std::ranges::copy(nodes[first].summary, features.cell(index, 0)).out;
        out = std::ranges::copy(nodes[second].summary, out).out;
        for (int step = 0; step < trackSteps; ++step, out += trackChannels) {
            dense_.addSample((start + span * ((step + 0.5) / trackSteps)) / 4, firstTrackChannel,
                             {out, trackChannels});
        }
        for (int step = 0; step < stripSteps; ++step) {
            const Point middle = start + span * ((step + 0.5) / stripSteps);
            for (int lane = -(stripLanes / 2); lane <= stripLanes / 2; ++lane) {
                *out++ = ink_.interpolated(middle + perpendicular(heading) * (lane * laneWidth));
            }
        }
        const auto [nearest, total] = obstruction(places, start, places[second]);
        for (const double value : {2 * heading.x, 2 * heading.y, 2 * std::log(reach / nominalSize),
                                   reach / nominalSize, 2 * nearest, total}) {
            *out++ = static_cast<float>(value);
        }
    }
    const Maps outputs = layers()[PairOutput](layers()[PairSecond](layers()[PairFirst](features)));
    std::vector<LinkScores> scores(count);
    for (int index = 0; index < count; ++index) {
        std::copy_n(outputs.cell(index, 0), LinkClassCount, scores[index].begin());
    }
    return scores;
}

} // namespace locant::vision
