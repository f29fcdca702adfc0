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

/// The mnemonics, indexed by annotation type. A space stands for a type without one.
constexpr std::string_view mnemonics = " NLRaVFJASEj/Q~ | sT*D\"=pB^t+u?![]en@xf()r";
constexpr std::string_view resolutionNote = "## time resolution: ";

// A 16-bit word holds the type in its top six bits, and the ticks since the previous annotation in the other ten.
constexpr unsigned tickBits = 10;
constexpr unsigned maxTicksPerWord = (1U << tickBits) - 1;
constexpr unsigned commentType = 22;
constexpr unsigned skipType = 59;
constexpr unsigned auxType = 63;
constexpr std::size_t maxAuxLength = 255;
/// The length is limited because every two-byte annotation gets its own copy of the mnemonic.
constexpr std::size_t maxMnemonicLength = 64;

/// One annotation as it is stored in an MIT-format file.
struct MitAnnotation {
    std::int64_t tick = 0;
    unsigned type = 0;
    std::string aux;
};

/// Returns whether the end-of-file marker was reached.
bool parseMitAnnotations(std::string_view bytes, std::vector<MitAnnotation>& annotations)
{
    std::int64_t tick = 0;
    while (bytes.size() >= 2) {
        const unsigned word = readLittleEndian<2>(bytes, 0);
        const unsigned type = word >> tickBits;
        const unsigned number = word & maxTicksPerWord;
        bytes.remove_prefix(2);
        if (word == 0) return true;
        if (type < skipType) {
            tick += number;
            annotations.push_back({tick, type, {}});
        } else if (type == skipType) {
            if (bytes.size() < 4) return false;
            tick += signExtend<32>(readLittleEndian<2>(bytes, 0) << 16U | readLittleEndian<2>(bytes, 2));
            bytes.remove_prefix(4);
        } else if (type == auxType) {
            if (bytes.size() < number + number % 2) return false;
            if (!annotations.empty()) annotations.back().aux = decodeTextField(bytes.substr(0, number));
            bytes.remove_prefix(number + number % 2);
        }
    }
    return false;
}

/// Collects the definitions in comment annotations at time 0: the time resolution, and mnemonics for custom annotation
/// types.
struct MitDefinitions {
    Hertz resolution = 0;
    std::map<std::size_t, std::string> customMnemonics;
    bool inTable = false;

    bool parseDefinition(const MitAnnotation& annotation)
    {
        const std::string_view text = annotation.aux;
        if (annotation.tick != 0 || annotation.type != commentType || !(inTable || text.starts_with("## ")))
            return false;
        if (text.starts_with(resolutionNote)) {
            const Hertz rate = parseNumber(text.substr(resolutionNote.size())).value_or(0);
            if (isValidSamplingRate(rate)) resolution = rate;
        }
        if (text.starts_with("## ")) inTable = text.starts_with("## annotation type definitions");
        if (const auto words = split(text, " \t"); words.size() > 1)
            if (const auto type = parseCount(words[0])) customMnemonics[*type] = words[1].substr(0, maxMnemonicLength);
        return true;
    }

    std::string mnemonic(unsigned type) const
    {
        if (const auto defined = customMnemonics.find(type); defined != customMnemonics.end()) return defined->second;
        return type < mnemonics.size() && mnemonics[type] != ' ' ? std::string(1, mnemonics[type])
                                                                 : fmt::format("[{}]", type);
    }
};

void appendSkip(std::string& bytes, std::int64_t ticks)
{
    appendLittleEndian16(bytes, skipType << tickBits);
    appendLittleEndian16(bytes, ticks >> 16);
    appendLittleEndian16(bytes, ticks);
}

void appendMitAnnotation(std::string& bytes, std::int64_t ticks, unsigned type, std::string_view aux)
{
    while (std::cmp_greater(ticks, maxTicksPerWord)) {
        const auto skipped = std::min<std::int64_t>(ticks, INT32_MAX);
        appendSkip(bytes, skipped);
        ticks -= skipped;
    }
    appendLittleEndian16(bytes, (type << tickBits) + ticks);
    if (aux.empty()) return;
    appendLittleEndian16(bytes, (auxType << tickBits) + std::ssize(aux));
    bytes.append(aux).append(aux.size() % 2, '\0');
}

/// Splits a text into annotation type and auxiliary text. Free text such as "A fib" must not be mistaken for an atrial
/// premature beat ("A").
std::pair<unsigned, std::string_view> splitTypeAndAux(std::string_view text, FileFormat source)
{
    const auto type = text.empty() ? std::string_view::npos : mnemonics.find(text[0]);
    const bool withAux = text.size() > 2 && text[1] == ' ' &&
                         (source == FileFormat::Wfdb || text[2] == '(' || std::string_view("\"~+").contains(text[0]));
    if (type == std::string_view::npos || text[0] == ' ' || (text.size() > 1 && !withAux)) return {commentType, text};
    return {static_cast<unsigned>(type), withAux ? text.substr(2) : ""};
}

/// Uses the frame rate as the time resolution if it is fine enough, because not every program supports a different one.
Hertz chooseAnnotationResolution(const Recording& recording, Hertz frameRate)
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
    std::vector<MitAnnotation> marks;
    WfdbAnnotations result{{}, parseMitAnnotations(bytes, marks)};
    MitDefinitions definitions{frameRate, {}};
    for (const MitAnnotation& mark : marks) {
        if (mark.type == 0 || definitions.parseDefinition(mark)) continue;
        result.annotations.push_back({static_cast<double>(mark.tick) / definitions.resolution, 0,
                                      definitions.mnemonic(mark.type) + (mark.aux.empty() ? "" : " " + mark.aux)});
    }
    std::ranges::stable_sort(result.annotations, {}, &Annotation::at);
    return result;
}

std::string encodeWfdbAnnotations(const Recording& recording, Hertz frameRate, Warnings& losses)
{
    constexpr double maxTicks = 1e13;
    const Hertz resolution = chooseAnnotationResolution(recording, frameRate);
    std::string bytes;
    if (resolution != frameRate) {
        appendMitAnnotation(bytes, 0, commentType, fmt::format("{}{}", resolutionNote, resolution));
        // A skip of one tick back, followed by a null annotation one tick forward, ends the definitions.
        appendSkip(bytes, -1);
        appendMitAnnotation(bytes, 1, 0, "");
    }
    std::int64_t last = 0;
    std::size_t changed = 0;
    for (const Annotation& annotation : recording.annotations) {
        const auto [type, aux] = splitTypeAndAux(annotation.text, recording.format);
        const double ticks = annotation.at * resolution;
        if (annotation.duration > 0 || aux.size() > maxAuxLength || ticks < 0 || ticks > maxTicks) ++changed;
        const std::int64_t tick = std::max<std::int64_t>(std::llround(std::clamp(ticks, 0.0, maxTicks)), last);
        appendMitAnnotation(bytes, tick - last, type, aux.substr(0, maxAuxLength));
        last = tick;
    }
    appendLittleEndian16(bytes, 0);
    if (changed > 0)
        losses.push_back(Message::tr("WFDB annotations cannot have a duration, a negative time or more than 255 "
                                     "characters. Annotations that lost information: %1. Use EDF+ to preserve them.")
                             .arg(changed));
    return bytes;
}

} // namespace sphygma::formats
