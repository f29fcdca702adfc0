#include "device/protocols/text_protocol.h"

#include "core/base/text.h"
#include "core/formats/text/cells.h"
#include "core/signal/series.h"

namespace sphygma::device {
namespace {

constexpr std::size_t longestLine = 1024;

/// Labels and units, as in "p:101.5 mmHg", are no columns.
Series numbersIn(std::string_view line)
{
    const bool decimalCommas =
        (line.contains(';') || line.contains('\t')) && !line.contains('.') && !line.contains(",\t");
    Series numbers;
    for (const auto field : split(line, decimalCommas ? "; \t:=" : ",; \t:=")) {
        if (const auto number = formats::parseNumber(field, field.contains(',') ? formats::DecimalMark::Comma
                                                                                : formats::DecimalMark::Point))
            numbers.push_back(*number);
        else if (formats::meansMissing(field) || field.find_first_of("0123456789") == 0)
            numbers.push_back(missing);
    }
    return numbers;
}

} // namespace

TextProtocol::TextProtocol(const TextFormat& format, Recording blank) : m_format(format)
{
    blank.channels = {{"cuff", "mmHg", format.rate, {}}};
    inbox().greeting = DeviceInfo{{}, std::move(blank), 0, false};
}

void TextProtocol::receive(wire::ByteView bytes, Seconds /*now*/)
{
    for (const std::uint8_t byte : bytes) {
        if (byte != '\n' && byte != '\r') {
            if (m_line.size() < longestLine) m_line += static_cast<char>(byte);
            continue;
        }
        if (!trimmed(m_line).empty() && !m_line.starts_with('#')) takeLine();
        m_line.clear();
    }
}

void TextProtocol::takeLine()
{
    const Series numbers = numbersIn(m_line);
    const std::size_t column = m_format.column > 0 ? m_format.column : numbers.size();
    const bool holdsSample = column > 0 && column <= numbers.size();
    // Before the first sample a line of words is a greeting. After it, it is a sample that was garbled.
    m_begun = m_begun || holdsSample;
    if (!m_begun) return;

    const MmHg pressure = holdsSample ? m_format.gain * numbers[column - 1] + m_format.offset : missing;
    inbox().samples.push_back(static_cast<float>(std::abs(pressure) < 1e9 ? pressure : missing));
    if (m_format.column == 0 && numbers.size() > 1 && !std::exchange(m_toldOfColumns, true))
        inbox().warnings.push_back(
            Message::tr("A line holds several numbers, and the last was read. The option column= chooses another."));
}

} // namespace sphygma::device
