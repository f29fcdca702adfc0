#pragma once

#include "device/protocols/protocol.h"

namespace sphygma::device {

/// Describes how the lines of a `text:` device are converted to cuff pressures.
struct TextFormat {
    Hertz rate = 0;
    /// The column to read, counted from 1. With 0, the last number of each line is read.
    std::uint32_t column = 0;
    /// The pressure in mmHg is gain * number + offset.
    double gain = 1;
    MmHg offset = 0;
};

/// Reads lines of numbers, one line per sample, as a microcontroller with a pressure sensor prints them. Nothing is
/// sent to the device.
class TextProtocol : public Protocol {
public:
    /// `recordingTemplate` supplies the metadata for recordings from this source.
    explicit TextProtocol(const TextFormat& format, Recording recordingTemplate = {});

    void receive(wire::ByteView bytes, Seconds now) override;

private:
    void parseLine();

    TextFormat m_format;
    std::string m_line;
    bool m_hasFirstSample = false;
    bool m_hasWarnedAboutColumns = false;
};

} // namespace sphygma::device
