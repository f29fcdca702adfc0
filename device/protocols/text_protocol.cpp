#include "device/protocols/text_protocol.h"

#include "core/base/text.h"
#include "core/formats/text/cells.h"
#include "core/signal/series.h"

namespace sphygma::device {
namespace {

constexpr std::size_t maxTextLineLength = 1024;

/// Extracts the numbers from a line. Labels and units, as in "p:101.5 mmHg", do not count as columns.
Series parseLineNumbers(std::string_view line)
{
    const bool decimalCommas =
        (line.contains(';') || line.contains('\t')) && !line.contains('.') && !line.contains(",\t");
    Series numbers;
    for (const auto field : split(line, decimalCommas ? "; \t:=" : ",; \t:=")) {
        if (const auto number = formats::parseNumber(field, field.contains(',') ? formats::DecimalMark::Comma
                                                                                : formats::DecimalMark::Point))
            numbers.push_back(*number);
        else if (formats::isMissingValue(field) || field.find_first_of("0123456789") == 0)
            numbers.push_back(missing);
    }
    return numbers;
}

} // namespace

TextProtocol::TextProtocol(const TextFormat& format, Recording recordingTemplate) : m_format(format)
{
    recordingTemplate.channels = {{"cuff", "mmHg", format.rate, {}}};
    events().deviceInfo = DeviceInfo{{}, std::move(recordingTemplate), 0, false};
}

void TextProtocol::receive(wire::ByteView bytes, Seconds /*now*/)
{
    for (const std::uint8_t byte : bytes) {
        if (byte != '\n' && byte != '\r') {
            if (m_line.size() < maxTextLineLength) m_line += static_cast<char>(byte);
            continue;
        }
        if (!trimmed(m_line).empty() && !m_line.starts_with('#')) parseLine();
        m_line.clear();
    }
}

void TextProtocol::parseLine()
{
    const Series numbers = parseLineNumbers(m_line);
    const std::size_t column = m_format.column > 0 ? m_format.column : numbers.size();
    const bool holdsSample = column > 0 && column <= numbers.size();
    // A line without a number is a start-up banner before the first sample, and a garbled sample after it.
    m_hasFirstSample = m_hasFirstSample || holdsSample;
    if (!m_hasFirstSample) return;

    const MmHg pressure = holdsSample ? m_format.gain * numbers[column - 1] + m_format.offset : missing;
    events().samples.push_back(static_cast<float>(std::abs(pressure) < 1e9 ? pressure : missing));
    if (m_format.column == 0 && numbers.size() > 1 && !std::exchange(m_hasWarnedAboutColumns, true))
        events().warnings.push_back(Message::tr("A line contains several numbers, and the last one was used. To use "
                                                "another, set the device's column option."));
}

} // namespace sphygma::device
