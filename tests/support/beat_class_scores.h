#pragma once

#include "core/beats/analysis.h"

#include <filesystem>

namespace sphygma::test {

/// The unpaced records of the MIT-BIH Arrhythmia Database that de Chazal et al. (2004) train on, and those they test
/// on.
inline constexpr std::string_view mitdbDs1 =
    "101 106 108 109 112 114 115 116 118 119 122 124 201 203 205 207 208 209 215 220 223 230";
inline constexpr std::string_view mitdbDs2 =
    "100 103 105 111 113 117 121 123 200 202 210 212 213 214 219 221 222 228 231 232 233 234";

/// A WFDB record with the beats and the rhythms that its database's annotators marked.
struct AnnotatedRecord {
    std::string name;
    beats::BeatDetection detection;
    std::vector<beats::BeatLabel> beats;
    /// The periods of atrial fibrillation or flutter, and those of ventricular flutter.
    std::vector<beats::Episode> fibrillation;
    std::vector<beats::Episode> ventricularFlutter;

    /// Reads a record, and detects its beats.
    static AnnotatedRecord load(const std::filesystem::path& header);
    /// Returns the class of the annotated beat within 150 ms of `time`, if there is one.
    std::optional<beats::BeatKind> classNear(Seconds time) const;
};

bool isWithin(std::span<const beats::Episode> episodes, Seconds time);

/// The confusion matrix of ANSI/AAMI EC57's beat-by-beat comparison.
class BeatClassScore {
public:
    /// Skips the first five minutes and ventricular flutter, as the standard does.
    void add(const AnnotatedRecord& record, std::span<const beats::Beat> found);

    Percent sensitivity(beats::BeatKind kind) const { return percentCalled(kind, kind); }
    /// A fusion, paced or unclassifiable beat is no false positive.
    Percent positivePredictivity(beats::BeatKind kind) const;
    /// Returns the share of the annotated beats of one class, including missed ones, that were given another class.
    Percent percentCalled(beats::BeatKind annotated, beats::BeatKind found) const;
    /// Returns all figures in one line.
    std::string format() const;

private:
    /// The last row counts false beats, and the last column missed ones.
    static constexpr std::size_t noBeat = 4;
    std::array<std::array<double, noBeat + 1>, noBeat + 1> m_counts{};
};

/// Replaces a part of a channel by its baseline with a little white noise, as in asystole or with a lead off. The noise
/// is 1 % of the channel's usual swing.
void silenceChannel(Channel& channel, beats::Episode period);

/// Returns the rhythm of consecutive RR intervals.
beats::Rhythm summariseIntervalList(SeriesView intervalsMs);

/// Returns the RR intervals of each subject in `healthy/rr.csv`.
std::vector<Series> loadHealthyIntervalsMs(const std::filesystem::path& data);

} // namespace sphygma::test
