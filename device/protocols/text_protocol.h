#pragma once

#include "device/protocols/protocol.h"

namespace sphygma::device {

struct TextFormat {
    Hertz rate = 0;
    /// Counts from 1. With 0 it is the last of the first whole line.
    std::uint32_t column = 0;
    /// The pressure in mmHg is gain * number + offset.
    double gain = 1;
    MmHg offset = 0;
};

/// Lines of numbers, one for each sample, as a microcontroller with a pressure sensor prints them. Nothing is sent.
class TextProtocol : public Protocol {
public:
    /// `blank` is what else a recording from this source starts with.
    explicit TextProtocol(const TextFormat& format, Recording blank = {});

    void receive(wire::ByteView bytes, Seconds now) override;

private:
    void takeLine();

    TextFormat m_format;
    std::string m_line;
    bool m_begun = false;
    bool m_toldOfColumns = false;
};

} // namespace sphygma::device
