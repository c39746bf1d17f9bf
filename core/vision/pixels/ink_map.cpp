#include "vision/pixels/ink_map.h"

#include <QImage>

#include <algorithm>
#include <array>

namespace locant::vision {
namespace {

constexpr double mostPixelsKept = 4e6;
/// The paper's brightness is estimated on a grid with this many cells along the longer side.
constexpr int paperCells = 160;
/// In cells. Anything dark that is wider than twice this is a shadow or the desk, not a stroke.
constexpr int strokeReach = 7;
/// A picture with this share of one exact colour was made by a program, and has no shadows.
constexpr double flatPaperShare = 0.6;
/// Keeps the grain of a nearly black area from counting as ink.
constexpr float darkestPaper = 70;
constexpr float grainDeviations = 2;

struct Channel {
    int width = 0;
    int height = 0;
    std::vector<uchar> values;

    const uchar* row(int y) const { return &values[static_cast<std::size_t>(y) * width]; }
};

/// Light ink on a transparent ground was meant for a dark page.
int backdropFor(const QImage& premultiplied) {
    double light = 0;
    double opaque = 0;
    double all = 0;
    for (int y = 0; y < premultiplied.height(); y += 2) {
        const auto* line = reinterpret_cast<const QRgb*>(premultiplied.constScanLine(y));
        for (int x = 0; x < premultiplied.width(); ++x) {
            light += qGray(line[x]);
            opaque += qAlpha(line[x]);
            all += 255;
        }
    }
    return opaque < all / 2 && light > 0.6 * opaque ? 0 : 255;
}

QImage shrunk(const QImage& image) {
    const double excess = static_cast<double>(image.width()) * image.height() / mostPixelsKept;
    if (excess <= 1) {
        return image;
    }
    const int factor = static_cast<int>(std::ceil(std::sqrt(excess)));
    return image.scaled(std::max(1, image.width() / factor), std::max(1, image.height() / factor),
                        Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

/// One channel for a grey picture, else red, green and blue.
std::vector<Channel> channelsOf(const QImage& picture) {
    const bool seeThrough = picture.hasAlphaChannel();
    const QImage image = shrunk(picture).convertToFormat(
        seeThrough ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    const int backdrop = seeThrough ? backdropFor(image) : 0;
    const int width = image.width();
    std::vector<Channel> channels(image.allGray() ? 1 : 3);
    int shift = 0;
    for (Channel& channel : channels) {
        channel = {width, image.height(),
                   std::vector<uchar>(static_cast<std::size_t>(width) * image.height())};
        for (int y = 0; y < image.height(); ++y) {
            const auto* line = reinterpret_cast<const QRgb*>(image.constScanLine(y));
            uchar* out = &channel.values[static_cast<std::size_t>(y) * width];
            for (int x = 0; x < width; ++x) {
                out[x] = static_cast<uchar>((line[x] >> shift) + (backdrop & ~qAlpha(line[x])));
            }
        }
        shift += 8;
    }
    return channels;
}

/// A stroke differs from the paper on both its sides, and the edge of a shadow on one only.
bool isLightOnDark(const std::vector<Channel>& channels) {
    double lightness = 0;
    for (const Channel& channel : channels) {
        const int reach = std::max(4, std::max(channel.width, channel.height) / 40);
        const int step = 1 + reach / 16;
        for (int y = reach; y < channel.height - reach; y += step) {
            const uchar* row = channel.row(y);
            for (int x = reach; x < channel.width - reach; x += step) {
                for (const int offset : {reach, reach * channel.width}) {
                    const int ridge =
                        row[x] - std::clamp(row[x], std::min(row[x - offset], row[x + offset]),
                                            std::max(row[x - offset], row[x + offset]));
                    lightness += ridge * std::abs(ridge);
                }
            }
        }
    }
    return lightness > 0;
}

template <typename Choose>
Plane spread(Plane plane, int reach, Choose choose) {
    for (int pass = 0; pass < 2; ++pass) {
        Plane next(plane.height, plane.width);
        for (int y = 0; y < plane.height; ++y) {
            for (int x = 0; x < plane.width; ++x) {
                float value = plane.at(x, y);
                for (int k = std::max(0, x - reach); k <= std::min(plane.width - 1, x + reach);
                     ++k) {
                    value = choose(value, plane.at(k, y));
                }
                next.at(y, x) = value;
            }
        }
        plane = std::move(next);
    }
    return plane;
}

/// A morphological closing, which takes strokes away and leaves the edges of shadows in place.
Plane paperOf(const Channel& channel, int cell) {
    Plane paper((channel.width + cell - 1) / cell, (channel.height + cell - 1) / cell);
    std::array<std::size_t, 256> counts{};
    std::size_t counted = 0;
    for (std::size_t index = 0; index < channel.values.size(); index += 7, ++counted) {
        ++counts[channel.values[index]];
    }
    const auto* const commonest = std::max_element(counts.data(), counts.data() + counts.size());
    if (static_cast<double>(*commonest) > flatPaperShare * static_cast<double>(counted) &&
        commonest - counts.data() > darkestPaper) {
        std::ranges::fill(paper.values, static_cast<float>(commonest - counts.data()));
        return paper;
    }
    for (int y = 0; y < channel.height; ++y) {
        for (int x = 0; x < channel.width; x += cell) {
            const uchar* first = channel.row(y) + x;
            float& brightest = paper.at(x / cell, y / cell);
            brightest = std::max<float>(
                brightest, *std::max_element(first, first + std::min(cell, channel.width - x)));
        }
    }
    paper = spread(paper, strokeReach, [](float a, float b) { return std::max(a, b); });
    return spread(paper, strokeReach + 1, [](float a, float b) { return std::min(a, b); });
}

/// The closing rides on the peaks of the paper's grain, which leaves a haze.
void removeHaze(Plane& ink) {
    std::vector<float> sample;
    for (std::size_t index = 0; index < ink.values.size(); index += 1 + ink.values.size() / 5003) {
        sample.push_back(ink.values[index]);
    }
    const float median = quantile(sample, 0.5);
    const float haze = median + grainDeviations * (median - quantile(sample, 0.16));
    for (float& value : ink.values) {
        value = std::max(0.0F, value - haze);
    }
}

} // namespace

Plane inkMap(const QImage& picture) {
    std::vector<Channel> channels = channelsOf(picture);
    if (isLightOnDark(channels)) {
        for (Channel& channel : channels) {
            std::ranges::transform(channel.values, channel.values.begin(),
                                   [](uchar value) { return static_cast<uchar>(~value); });
        }
    }
    Plane ink(channels[0].width, channels[0].height);
    const int cell = std::max(2, std::max(ink.width, ink.height) / paperCells);
    std::vector<Plane> papers(channels.size());
    std::ranges::transform(channels, papers.begin(),
                           [&](const Channel& channel) { return paperOf(channel, cell); });
    // Half the strongest channel, so that yellow shows, and half their mean, which has less noise.
    const float meanShare = 0.5F / static_cast<float>(channels.size());
    std::vector<float> strongest(ink.width);
    for (int y = 0; y < ink.height; ++y) {
        std::ranges::fill(strongest, 0.0F);
        float* out = &ink.at(0, y);
        for (std::size_t index = 0; index < channels.size(); ++index) {
            const uchar* line = channels[index].row(y);
            for (int left = 0; left < ink.width; left += cell) {
                const float paper = papers[index].at(left / cell, y / cell);
                const float gain = 1 / std::max(paper, darkestPaper);
                for (int x = left; x < std::min(ink.width, left + cell); ++x) {
                    const float darkness = (paper - static_cast<float>(line[x])) * gain;
                    strongest[x] = std::max(strongest[x], darkness);
                    out[x] += meanShare * darkness;
                }
            }
        }
        for (int x = 0; x < ink.width; ++x) {
            out[x] += strongest[x] / 2;
        }
    }
    removeHaze(ink);
    return ink;
}

} // namespace locant::vision
