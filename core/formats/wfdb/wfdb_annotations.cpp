#include "core/formats/wfdb/wfdb_annotations.h"

#include "core/base/text.h"
#include "core/formats/bytes.h"
#include "core/formats/encoding.h"
#include "core/formats/text/cells.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace sphygma::formats {
namespace {

/// By type. A blank stands for a type that has none.
constexpr std::string_view mnemonics = " NLRaVFJASEj/Q~ | sT*D\"=pB^t+u?![]en@xf()r";
constexpr std::string_view resolutionNote = "## time resolution: ";

// A word holds a type in its top six bits, and ticks since the last annotation in the other ten.
constexpr unsigned tickBits = 10;
constexpr unsigned mostTicksInWord = (1U << tickBits) - 1;
constexpr unsigned commentType = 22;
constexpr unsigned skipType = 59;
constexpr unsigned auxType = 63;
constexpr std::size_t longestAux = 255;
/// Each annotation of two bytes gets a copy.
constexpr std::size_t longestMnemonic = 64;

struct Mark {
    std::int64_t tick = 0;
    unsigned type = 0;
    std::string aux;
};

/// Says whether the end mark was reached.
bool parseMarks(std::string_view bytes, std::vector<Mark>& marks)
{
    std::int64_t tick = 0;
    while (bytes.size() >= 2) {
        const unsigned word = littleEndian<2>(bytes, 0);
        const unsigned type = word >> tickBits;
        const unsigned number = word & mostTicksInWord;
        bytes.remove_prefix(2);
        if (word == 0) return true;
        if (type < skipType) {
            tick += number;
            marks.push_back({tick, type, {}});
        } else if (type == skipType) {
            if (bytes.size() < 4) return false;
            tick += signExtended<32>(littleEndian<2>(bytes, 0) << 16U | littleEndian<2>(bytes, 2));
            bytes.remove_prefix(4);
        } else if (type == auxType) {
            if (bytes.size() < number + number % 2) return false;
            if (!marks.empty()) marks.back().aux = fieldAsUtf8(bytes.substr(0, number));
            bytes.remove_prefix(number + number % 2);
        }
    }
    return false;
}

/// Comments at time 0 may give the resolution, and mnemonics for types of the file's own.
struct MarkDefinitions {
    Hertz resolution = 0;
    std::map<std::size_t, std::string> own;
    bool inTable = false;

    bool take(const Mark& mark)
    {
        const std::string_view text = mark.aux;
        if (mark.tick != 0 || mark.type != commentType || !(inTable || text.starts_with("## "))) return false;
        if (text.starts_with(resolutionNote)) {
            const Hertz rate = parseNumber(text.substr(resolutionNote.size())).value_or(0);
            if (isSamplingRate(rate)) resolution = rate;
        }
        if (text.starts_with("## ")) inTable = text.starts_with("## annotation type definitions");
        if (const auto words = split(text, " \t"); words.size() > 1)
            if (const auto type = parseCount(words[0])) own[*type] = words[1].substr(0, longestMnemonic);
        return true;
    }

    std::string mnemonicOf(unsigned type) const
    {
        if (const auto defined = own.find(type); defined != own.end()) return defined->second;
        return type < mnemonics.size() && mnemonics[type] != ' ' ? std::string(1, mnemonics[type])
                                                                 : fmt::format("[{}]", type);
    }
};

void appendSkip(std::string& bytes, std::int64_t ticks)
{
    appendWord(bytes, skipType << tickBits);
    appendWord(bytes, ticks >> 16);
    appendWord(bytes, ticks);
}

void appendMark(std::string& bytes, std::int64_t ticks, unsigned type, std::string_view aux)
{
    while (std::cmp_greater(ticks, mostTicksInWord)) {
        const auto skipped = std::min<std::int64_t>(ticks, INT32_MAX);
        appendSkip(bytes, skipped);
        ticks -= skipped;
    }
    appendWord(bytes, (type << tickBits) + ticks);
    if (aux.empty()) return;
    appendWord(bytes, (auxType << tickBits) + std::ssize(aux));
    bytes.append(aux).append(aux.size() % 2, '\0');
}

/// In free text, "A fib" is no atrial beat.
std::pair<unsigned, std::string_view> typeAndAuxOf(std::string_view text, FileFormat source)
{
    const auto type = text.empty() ? std::string_view::npos : mnemonics.find(text[0]);
    const bool withAux = text.size() > 2 && text[1] == ' ' &&
                         (source == FileFormat::Wfdb || text[2] == '(' || std::string_view("\"~+").contains(text[0]));
    if (type == std::string_view::npos || text[0] == ' ' || (text.size() > 1 && !withAux)) return {commentType, text};
    return {static_cast<unsigned>(type), withAux ? text.substr(2) : ""};
}

/// The frame's rate where that is fine enough, because not every program heeds another.
Hertz resolutionFor(const Recording& recording, Hertz frameRate)
{
    const auto fits = [&recording](Hertz rate) {
        return std::ranges::all_of(recording.annotations, [rate](const Annotation& annotation) {
            return std::abs(std::remainder(annotation.at, 1 / rate)) < 1e-6;
        });
    };
    if (fits(frameRate)) return frameRate;
    const Hertz fastest = std::ranges::max_element(recording.channels, {}, &Channel::rate)->rate;
    return fits(fastest) ? fastest : std::max(fastest, 1000.0);
}

} // namespace

WfdbAnnotations parseWfdbAnnotations(std::string_view bytes, Hertz frameRate)
{
    std::vector<Mark> marks;
    WfdbAnnotations result{{}, parseMarks(bytes, marks)};
    MarkDefinitions definitions{frameRate, {}};
    for (const Mark& mark : marks) {
        if (mark.type == 0 || definitions.take(mark)) continue;
        result.annotations.push_back({static_cast<double>(mark.tick) / definitions.resolution, 0,
                                      definitions.mnemonicOf(mark.type) + (mark.aux.empty() ? "" : " " + mark.aux)});
    }
    std::ranges::stable_sort(result.annotations, {}, &Annotation::at);
    return result;
}

std::string wfdbAnnotationsOf(const Recording& recording, Hertz frameRate, Warnings& losses)
{
    constexpr double mostTicks = 1e13;
    const Hertz resolution = resolutionFor(recording, frameRate);
    std::string bytes;
    if (resolution != frameRate) {
        appendMark(bytes, 0, commentType, fmt::format("{}{}", resolutionNote, resolution));
        // A step back and forth with no annotation ends the definitions.
        appendSkip(bytes, -1);
        appendMark(bytes, 1, 0, "");
    }
    std::int64_t last = 0;
    std::size_t changed = 0;
    for (const Annotation& annotation : recording.annotations) {
        const auto [type, aux] = typeAndAuxOf(annotation.text, recording.format);
        const double ticks = annotation.at * resolution;
        if (annotation.duration > 0 || aux.size() > longestAux || ticks < 0 || ticks > mostTicks) ++changed;
        const std::int64_t tick = std::max<std::int64_t>(std::llround(std::clamp(ticks, 0.0, mostTicks)), last);
        appendMark(bytes, tick - last, type, aux.substr(0, longestAux));
        last = tick;
    }
    appendWord(bytes, 0);
    if (changed > 0)
        losses.push_back(Message::tr("A WFDB annotation has no duration, no time before the start and at most 255 "
                                     "characters. Annotations that lost something: %1. EDF+ keeps all.")
                             .arg(changed));
    return bytes;
}

} // namespace sphygma::formats
