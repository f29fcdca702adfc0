#pragma once

#include "core/beats/channel_roles.h"
#include "core/beats/quality.h"
#include "core/signal/series.h"

#include <memory>

namespace sphygma::beats {

/// The fiducial marks (R peaks or pulse waves) and the artefacts detected in one channel, before manual correction.
template <typename Mark>
struct ChannelDetection {
    std::size_t channel = 0;
    /// The detected beats. Detections inside a segment whose artefact makes beats undetectable are omitted.
    std::vector<Mark> marks;
    /// The segments with artefacts, such as noise, clipping or signal loss.
    ArtifactSegments flaws;
    /// The polarity with which the channel was read.
    Polarity polarity = Polarity::Upright;
};

/// The R peaks and pulse waves detected in a recording. Detection is the slow step and runs once, while `analyse` turns
/// its result into beats again after each correction.
struct BeatDetection {
    std::shared_ptr<const Recording> recording;
    std::optional<ChannelDetection<RPeak>> ecg;
    std::optional<ChannelDetection<PulseWave>> pulse;
    Warnings warnings;
    /// The subset of the warnings that report a channel whose waveform contradicts its name.
    Warnings nameConflicts = Warnings(0);
    /// The ECG channel holds a pulse wave, or its complexes are too wide to tell it from one.
    bool ecgLooksLikePulse = false;
    /// The channels of the other ECG leads, which help to classify the beats and to tell a pause from signal loss.
    std::vector<std::size_t> otherLeads = std::vector<std::size_t>(0);

    /// Returns all ECG leads, beginning with the one in which the R peaks were detected.
    std::vector<const Channel*> ecgLeads() const;
    Polarity pulsePolarity() const { return pulse ? pulse->polarity : Polarity::Upright; }
};

/// Detects R peaks and pulse waves. Among several ECG or pulse channels it takes the first that is mostly free of
/// artefacts, or else the cleanest. It fails only if there is no suitable channel. An ECG and a pulse wave whose names
/// are exchanged are swapped back, with a warning.
Result<BeatDetection> detect(std::shared_ptr<const Recording> recording, const ChannelNames& names = {});

/// Does the same as `detect`, but detects no pulses. It fails if there is no ECG.
Result<BeatDetection> detectEcgOnly(std::shared_ptr<const Recording> recording, const ChannelNames& names = {});

/// Returns the same R peaks with the pulses of an arterial or finger pressure channel, or nothing if the recording has
/// no such channel.
std::optional<BeatDetection> withPressureLine(const BeatDetection& detection, const ChannelNames& names);

} // namespace sphygma::beats
