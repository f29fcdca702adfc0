#include "core/baroreflex/assessment_json.h"

#include "core/base/json_numbers.h"
#include "core/base/limits.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace sphygma::baroreflex {
namespace {

using Json = nlohmann::json;

// Each overload lists the JSON keys of one type, for both writing and reading.
void visitFields(auto& io, Curve& x)
{
    io("start", x.start)("step", x.step)("values", x.values);
}

void visitFields(auto& io, EstimateWithCi& x)
{
    io("value", x.value)("low", x.low)("high", x.high);
}

void visitFields(auto& io, BaroreflexOptions& x)
{
    io("anchors", x.source)("transit_to", x.point)("lag", x.lag)("direction", x.rule.direction);
    io("threshold", x.rule.threshold)("slope", x.rule.slope)("mean_of", x.rule.beats);
    io("lock_out_s", x.rule.lockOut)("sides", x.rule.sides);
    io.orElse("required_intervals", x.rule.required, RequiredIntervals::All);
    io.orElse("correction", x.excludesIntervals, true);
    io.orElse("detrending", x.detrends, false);
    io.ifPresent("from_s", x.from);
    io.ifPresent("to_s", x.to);
}

void visitFields(auto& io, Tachogram& x)
{
    io("t_s", x.times)("rr_ms", x.intervalsMs)("ptt_ms", x.transitMs)("sbp_mmHg", x.systolic)("left_out", x.omissions);
    io.ifPresent("dbp_mmHg", x.diastolic);
    io.ifPresent("map_mmHg", x.meanPressure);
    io.ifPresent("span", x.span);
}

void visitFields(auto& io, BprsaResult& x)
{
    io("source", x.source)("anchor_beats", x.anchors)("curve_ms", x.curveMs)("band_ms", x.bandMs);
    io("index_ms", x.indexMs)("p", x.chance)("index_ms_per_mmHg", x.msPerMmHg);
    io("slope_ms_per_beat", x.slopeMsPerBeat)("spectrum_ms", x.spectrum);
}

void visitFields(auto& io, SequenceResult& x)
{
    io("lag", x.lag)("ramps", x.ramps)("count", x.count)("effectiveness", x.effectiveness)("ms_per_mmHg", x.gain);
    io.ifPresent("beats", x.sequences);
}

void visitFields(auto& io, SpectralGain& x)
{
    io("lf_ms_per_mmHg", x.low.gain)("lf_coherence", x.low.coherence);
    io("hf_ms_per_mmHg", x.high.gain)("hf_coherence", x.high.coherence);
    io.ifPresent("gain_ms_per_mmHg", x.gainCurve);
    io.ifPresent("coherence", x.coherenceCurve);
}

void visitFields(auto& io, HeartRateVariability& x)
{
    io("mean_rr_ms", x.meanInterval)("sdnn_ms", x.sdnn)("rmssd_ms", x.rmssd)("pnn50_percent", x.pnn50Percent);
    io("sd1_ms", x.sd1)("sd2_ms", x.sd2)("sdann_ms", x.sdann)("sdnn_index_ms", x.sdnnIndex);
    io("vlf_ms2", x.veryLow)("lf_ms2", x.low)("hf_ms2", x.high)("density_ms2_per_hz", x.density);
    io.ifPresent("triangular_index", x.triangularIndex);
    io.ifPresent("tinn_ms", x.tinn);
    io.ifPresent("dfa_alpha1", x.dfaAlpha1);
    io.ifPresent("dfa_alpha2", x.dfaAlpha2);
    io.ifPresent("sample_entropy", x.sampleEntropy);
    io.ifPresent("approximate_entropy", x.approximateEntropy);
    io.ifPresent("deceleration_capacity_ms", x.decelerationCapacity);
    io.ifPresent("short_term_sdnn_ms", x.shortTermSdnn);
    io.ifPresent("short_term_rmssd_ms", x.shortTermRmssd);
}

void visitFields(auto& io, beats::Episode& x)
{
    io("from_s", x.from)("to_s", x.to);
}

void visitFields(auto& io, BeatRange& x)
{
    io("first", x.first)("end", x.end);
}

void visitFields(auto& io, Turbulence& x)
{
    io("onset_percent", x.onset)("slope_ms", x.slope)("beats", x.beats);
}

void visitFields(auto& io, beats::EctopicRun& x)
{
    io("time", x.time)("beats", x.beats);
}

void visitFields(auto& io, beats::Ectopy& x)
{
    io("count", x.count)("couplets", x.couplets)("runs", x.runs)("bigeminy", x.bigeminy)("trigeminy", x.trigeminy);
}

void visitFields(auto& io, beats::HeartRateAt& x)
{
    io("time", x.time)("rate", x.rate);
}

void visitFields(auto& io, beats::Rhythm& x)
{
    io("beats", x.beatCount)("unclassified", x.unclassifiedCount)("analysed_s", x.analysedDuration);
    io("mean_rate", x.meanRate)("slowest", x.slowest)("fastest", x.fastest)("pauses", x.pauses);
    io("af", x.fibrillation)("af_burden_percent", x.fibrillationBurden);
    io("supraventricular", x.supraventricular)("ventricular", x.ventricular);
}

void visitFields(auto& io, beats::BeatLabel& x)
{
    io("t_s", x.at)("kind", x.kind);
}

void visitFields(auto& io, beats::EcgStrip& x)
{
    io("subject", x.subject)("finding", x.finding)("lead", x.lead)("in_millivolts", x.isCalibrated);
    io("signal", x.signal)("beats", x.beats);
}

void visitFields(auto& io, BaroreflexSummary& x)
{
    io("options", x.options)("response", x.response);
}

void visitFields(auto& io, BaroreflexAssessment& x)
{
    bool simulated = x.origin == Origin::Simulated;
    io("options", x.options)("simulated", simulated)("software", x.software)("beats", x.beats);
    io("ecg_channel", x.channels.ecg)("pulse_channel", x.channels.ppg)("pressure_channel", x.channels.arterial);
    io("response", x.response)("from_pressure", x.fromPressure)("sequences", x.sequences);
    io("spectral_gain", x.spectralGain)("hrv", x.variability)("warnings", x.warnings);
    io.ifPresent("pairing", x.pairing);
    io.ifPresent("rhythm", x.rhythm);
    io.ifPresent("strips", x.strips);
    io.ifPresent("xbrs_ms_per_mmHg", x.xbrs);
    io.ifPresent("turbulence", x.turbulence);
    io.orElse("at_rest", x.isAtRest, true);
    x.origin = simulated ? Origin::Simulated : Origin::Recorded;
}

/// Builds a JSON object from the fields that `visitFields` lists.
class JsonWriter {
public:
    template <typename T>
    JsonWriter& operator()(const char* key, const T& value)
    {
        m_object[key] = serialise(value);
        return *this;
    }

    template <typename T>
    void ifPresent(const char* key, const std::optional<T>& value)
    {
        if (value) (*this)(key, value);
    }

    template <typename T>
    void ifPresent(const char* key, const std::vector<T>& values)
    {
        if (!values.empty()) (*this)(key, values);
    }

    /// Leaves out a value that is what results of earlier releases imply, so that those are written as they were read.
    template <typename T>
    void orElse(const char* key, const T& value, const T& implied)
    {
        if (value != implied) (*this)(key, value);
    }

    template <typename T>
    static Json serialise(T value)
    {
        if constexpr (NamedEnum<T>) {
            return toString(value);
        } else if constexpr (std::is_arithmetic_v<T> || std::is_same_v<T, std::string>) {
            return value;
        } else {
            JsonWriter writer;
            visitFields(writer, value);
            return writer.m_object;
        }
    }

private:
    static Json serialise(const Message& message) { return message.english(); }

    static Json serialise(const Result<BprsaResult>& response)
    {
        if (response) return serialise(*response);
        return {{"refusal", toString(response.error().kind)}, {"message", response.error().message.english()}};
    }

    template <typename T>
    static Json serialise(const std::optional<T>& value)
    {
        return value ? serialise(*value) : Json();
    }

    template <typename T>
    static Json serialise(const std::vector<T>& values)
    {
        Json list = Json::array();
        for (const T& value : values)
            list.push_back(serialise(value));
        return list;
    }

    Json m_object = Json::object();
};

/// Reads the fields that `visitFields` lists from a JSON object. Throws if a key is missing or has the wrong type.
class JsonReader {
public:
    explicit JsonReader(const Json& object) : m_object(object) {}

    template <typename T>
    JsonReader& operator()(const char* key, T& value)
    {
        read(m_object.at(key), value);
        return *this;
    }

    /// Reads a key that may be absent from results stored by earlier releases.
    template <typename T>
    void ifPresent(const char* key, T& value)
    {
        if (m_object.contains(key)) (*this)(key, value);
    }

    template <typename T>
    void orElse(const char* key, T& value, const T& implied)
    {
        value = implied;
        ifPresent(key, value);
    }

    template <typename T>
    static void read(const Json& json, T& value)
    {
        if constexpr (NamedEnum<T>) {
            value = parseEnum<T>(json.get<std::string>()).value();
        } else if constexpr (std::is_arithmetic_v<T> || std::is_same_v<T, std::string>) {
            value = getChecked<T>(json);
        } else {
            JsonReader reader(json);
            visitFields(reader, value);
        }
    }

private:
    static void read(const Json& json, double& value) { value = json.is_null() ? missing : json.get<double>(); }
    static void read(const Json& json, Message& message) { message = Message::stored(json.get<std::string>()); }

    static void read(const Json& json, Result<BprsaResult>& response)
    {
        if (!json.contains("refusal")) {
            read(json, response.emplace());
            return;
        }
        ErrorKind kind = ErrorKind::TooFewAnchors;
        for (const ErrorKind other : {ErrorKind::NoBeats, ErrorKind::Fibrillation})
            if (json.at("refusal").get<std::string>() == toString(other)) kind = other;
        response = fail(kind, Message::stored(json.at("message").get<std::string>()));
    }

    template <typename T>
    static void read(const Json& json, std::optional<T>& value)
    {
        if (!json.is_null()) read(json, value.emplace());
    }

    template <typename T>
    static void read(const Json& json, std::vector<T>& values)
    {
        for (const Json& item : json)
            read(item, values.emplace_back());
    }

    const Json& m_object;
};

bool hasConsistentSizes(const BprsaResult& response)
{
    return response.curveMs.size() == curveLength && response.bandMs.size() == curveLength;
}

bool hasConsistentSizes(const BaroreflexSummary& summary)
{
    return hasConsistentSizes(summary.response);
}

bool hasSequencesWithin(const SequenceResult& result, const Tachogram& beats)
{
    return std::ranges::all_of(result.sequences, [&](BeatRange sequence) {
        return result.lag >= 0 && sequence.first < sequence.end &&
               sequence.end <= saturatingSub(beats.systolic.size(), static_cast<std::size_t>(result.lag));
    });
}

/// The code that draws an assessment relies on these lengths and indices.
bool hasConsistentSizes(const BaroreflexAssessment& assessment)
{
    const Tachogram& beats = assessment.beats;
    const auto fits = [&beats](const Series& column) { return column.empty() || column.size() == beats.size(); };
    const auto isValidResponse = [&beats](const BprsaResult& response) {
        return hasConsistentSizes(response) &&
               std::ranges::all_of(response.anchors, [&](auto i) { return i < beats.size(); });
    };
    const auto isDrawable = [](const beats::EcgStrip& strip) {
        return strip.signal.start >= 0 && strip.signal.step > 0 && strip.signal.values.size() > 1 &&
               strip.signal.end() - strip.signal.start < 2 * beats::maxAsystoleSeconds;
    };
    return std::ranges::all_of(assessment.strips, isDrawable) &&
           (!assessment.rhythm ||
            assessment.rhythm->ventricular.has_value() == assessment.rhythm->supraventricular.has_value()) &&
           beats.intervalsMs.size() == beats.size() && beats.omissions.size() == beats.size() &&
           fits(beats.diastolic) && fits(beats.meanPressure) &&
           (!assessment.sequences || hasSequencesWithin(*assessment.sequences, beats)) && fits(beats.transitMs) &&
           fits(beats.systolic) && (!assessment.response || isValidResponse(*assessment.response)) &&
           (!assessment.fromPressure || isValidResponse(*assessment.fromPressure));
}

template <typename T>
Result<T> parseStored(std::string_view json)
{
    auto parsed = catchAsError([json]() -> Result<T> {
        if (const auto shape = checkJsonShape(json); !shape) return std::unexpected(shape.error());
        T value;
        JsonReader::read(Json::parse(json), value);
        return value;
    });
    if (parsed && hasConsistentSizes(*parsed)) return parsed;
    return fail(ErrorKind::Damaged, Message::tr("The stored result of this study is damaged."));
}

std::string dumpAssessmentJson(const Json& json)
{
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace

std::optional<BaroreflexSummary> makeSummary(const BaroreflexAssessment& assessment)
{
    if (!assessment.response) return std::nullopt;
    BaroreflexSummary summary{assessment.options, *assessment.response};
    summary.response.anchors.clear();
    summary.response.spectrum = {};
    return summary;
}

std::string toJson(const BaroreflexAssessment& assessment)
{
    return dumpAssessmentJson(JsonWriter::serialise(assessment));
}

std::string toJson(const BaroreflexSummary& summary)
{
    return dumpAssessmentJson(JsonWriter::serialise(summary));
}

Result<BaroreflexAssessment> parseAssessment(std::string_view json)
{
    return parseStored<BaroreflexAssessment>(json);
}

Result<BaroreflexSummary> parseSummary(std::string_view json)
{
    return parseStored<BaroreflexSummary>(json);
}

} // namespace sphygma::baroreflex
