#include "core/baroreflex/assessment_json.h"

#include "core/base/json_numbers.h"
#include "core/base/limits.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace sphygma::baroreflex {
namespace {

using Json = nlohmann::json;

// Each lists a type's keys once, for writing and for reading.
void fieldsOf(auto& io, Curve& x)
{
    io("start", x.start)("step", x.step)("values", x.values);
}

void fieldsOf(auto& io, Estimate& x)
{
    io("value", x.value)("low", x.low)("high", x.high);
}

void fieldsOf(auto& io, Options& x)
{
    io("anchors", x.source)("transit_to", x.point)("lag", x.lag)("direction", x.rule.direction);
    io("threshold", x.rule.threshold)("slope", x.rule.slope)("mean_of", x.rule.beats);
    io("lock_out_s", x.rule.lockOut)("sides", x.rule.sides);
}

void fieldsOf(auto& io, Tachogram& x)
{
    io("t_s", x.times)("rr_ms", x.intervalsMs)("ptt_ms", x.transitMs)("sbp_mmHg", x.systolic)("left_out", x.omissions);
}

void fieldsOf(auto& io, Response& x)
{
    io("source", x.source)("anchor_beats", x.anchors)("curve_ms", x.curveMs)("band_ms", x.bandMs);
    io("index_ms", x.indexMs)("p", x.chance)("index_ms_per_mmHg", x.msPerMmHg);
    io("slope_ms_per_beat", x.slopeMsPerBeat)("spectrum_ms", x.spectrum);
}

void fieldsOf(auto& io, Sequences& x)
{
    io("lag", x.lag)("ramps", x.ramps)("count", x.count)("effectiveness", x.effectiveness)("ms_per_mmHg", x.gain);
}

void fieldsOf(auto& io, SpectralGain& x)
{
    io("lf_ms_per_mmHg", x.low.gain)("lf_coherence", x.low.coherence);
    io("hf_ms_per_mmHg", x.high.gain)("hf_coherence", x.high.coherence);
}

void fieldsOf(auto& io, Variability& x)
{
    io("mean_rr_ms", x.meanInterval)("sdnn_ms", x.sdnn)("rmssd_ms", x.rmssd)("pnn50_percent", x.pnn50Percent);
    io("sd1_ms", x.sd1)("sd2_ms", x.sd2)("sdann_ms", x.sdann)("sdnn_index_ms", x.sdnnIndex);
    io("vlf_ms2", x.veryLow)("lf_ms2", x.low)("hf_ms2", x.high)("density_ms2_per_hz", x.density);
}

void fieldsOf(auto& io, Summary& x)
{
    io("options", x.options)("response", x.response);
}

void fieldsOf(auto& io, Assessment& x)
{
    bool simulated = x.origin == Origin::Simulated;
    io("options", x.options)("simulated", simulated)("software", x.software)("beats", x.beats);
    io("ecg_channel", x.channels.ecg)("pulse_channel", x.channels.ppg)("pressure_channel", x.channels.arterial);
    io("response", x.response)("from_pressure", x.fromPressure)("sequences", x.sequences);
    io("spectral_gain", x.spectralGain)("hrv", x.variability)("warnings", x.warnings);
    io.ifPresent("pairing", x.pairing);
    x.origin = simulated ? Origin::Simulated : Origin::Recorded;
}

class JsonWriter {
public:
    template <typename T>
    JsonWriter& operator()(const char* key, const T& value)
    {
        m_object[key] = of(value);
        return *this;
    }

    template <typename T>
    void ifPresent(const char* key, const std::optional<T>& value)
    {
        if (value) (*this)(key, value);
    }

    template <typename T>
    static Json of(T value)
    {
        if constexpr (Named<T>) {
            return nameOf(value);
        } else if constexpr (std::is_arithmetic_v<T> || std::is_same_v<T, std::string>) {
            return value;
        } else {
            JsonWriter writer;
            fieldsOf(writer, value);
            return writer.m_object;
        }
    }

private:
    static Json of(const Message& message) { return message.english(); }

    static Json of(const Result<Response>& response)
    {
        if (response) return of(*response);
        return {{"refusal", nameOf(response.error().kind)}, {"message", response.error().message.english()}};
    }

    template <typename T>
    static Json of(const std::optional<T>& value)
    {
        return value ? of(*value) : Json();
    }

    template <typename T>
    static Json of(const std::vector<T>& values)
    {
        Json list = Json::array();
        for (const T& value : values)
            list.push_back(of(value));
        return list;
    }

    Json m_object = Json::object();
};

/// Throws for a key that is missing or of another type.
class JsonReader {
public:
    explicit JsonReader(const Json& object) : m_object(object) {}

    template <typename T>
    JsonReader& operator()(const char* key, T& value)
    {
        read(m_object.at(key), value);
        return *this;
    }

    /// For a key that results stored by earlier releases lack.
    template <typename T>
    void ifPresent(const char* key, std::optional<T>& value)
    {
        if (m_object.contains(key)) (*this)(key, value);
    }

    template <typename T>
    static void read(const Json& json, T& value)
    {
        if constexpr (Named<T>) {
            value = named<T>(json.get<std::string>()).value();
        } else if constexpr (std::is_arithmetic_v<T> || std::is_same_v<T, std::string>) {
            value = checkedValueOf<T>(json);
        } else {
            JsonReader reader(json);
            fieldsOf(reader, value);
        }
    }

private:
    static void read(const Json& json, double& value) { value = json.is_null() ? missing : json.get<double>(); }
    static void read(const Json& json, Message& message) { message = Message::stored(json.get<std::string>()); }

    static void read(const Json& json, Result<Response>& response)
    {
        if (!json.contains("refusal")) {
            read(json, response.emplace());
            return;
        }
        ErrorKind kind = ErrorKind::TooFewAnchors;
        for (const ErrorKind other : {ErrorKind::NoBeats, ErrorKind::Fibrillation})
            if (json.at("refusal").get<std::string>() == nameOf(other)) kind = other;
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

bool isWhole(const Response& response)
{
    return response.curveMs.size() == curveLength && response.bandMs.size() == curveLength;
}

bool isWhole(const Summary& summary)
{
    return isWhole(summary.response);
}

/// Whatever draws it trusts its lengths.
bool isWhole(const Assessment& found)
{
    const Tachogram& beats = found.beats;
    const auto fits = [&beats](const Series& column) { return column.empty() || column.size() == beats.size(); };
    const auto answers = [&beats](const Response& response) {
        return isWhole(response) && std::ranges::all_of(response.anchors, [&](auto i) { return i < beats.size(); });
    };
    return beats.intervalsMs.size() == beats.size() && beats.omissions.size() == beats.size() &&
           fits(beats.transitMs) && fits(beats.systolic) && (!found.response || answers(*found.response)) &&
           (!found.fromPressure || answers(*found.fromPressure));
}

template <typename T>
Result<T> parseStored(std::string_view json)
{
    auto parsed = guarded([json]() -> Result<T> {
        if (const auto shape = checkJsonShape(json); !shape) return std::unexpected(shape.error());
        T value;
        JsonReader::read(Json::parse(json), value);
        return value;
    });
    if (parsed && isWhole(*parsed)) return parsed;
    return fail(ErrorKind::Damaged, Message::tr("The stored result of this study is damaged."));
}

std::string dumped(const Json& json)
{
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace

std::optional<Summary> summaryOf(const Assessment& assessment)
{
    if (!assessment.response) return std::nullopt;
    Summary summary{assessment.options, *assessment.response};
    summary.response.anchors.clear();
    summary.response.spectrum = {};
    return summary;
}

std::string toJson(const Assessment& assessment)
{
    return dumped(JsonWriter::of(assessment));
}

std::string toJson(const Summary& summary)
{
    return dumped(JsonWriter::of(summary));
}

Result<Assessment> parseAssessment(std::string_view json)
{
    return parseStored<Assessment>(json);
}

Result<Summary> parseSummary(std::string_view json)
{
    return parseStored<Summary>(json);
}

} // namespace sphygma::baroreflex
