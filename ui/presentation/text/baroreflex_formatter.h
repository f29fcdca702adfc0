#pragma once

#include "app/records/baroreflex/study_reports.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// The text of a prominent result, such as the baroreflex sensitivity, at the top of a page or report.
struct ResultText {
    QString caption;
    /// The value with its unit. If it is empty, `lines` says why there is no result.
    QString value;
    QStringList lines;
    /// A note on the reference value with which the result can be compared.
    QString note;
};

/// A label with its formatted value.
struct LabeledValue {
    QString name;
    QString value;
};

/// Formats a baroreflex assessment as translated text for the window, the report and the command line.
class BaroreflexFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::BaroreflexFormatter)

public:
    /// Returns the BPRSA result in ms, followed by the result in ms/mmHg if pressure was measured.
    static std::vector<ResultText> formatSensitivities(const baroreflex::BaroreflexAssessment& assessment,
                                                       std::span<const records::EarlierStudy> earlier);
    static QString formatSensitivity(const baroreflex::BprsaResult& response);

    static std::vector<LabeledValue> formatHrv(const baroreflex::BaroreflexAssessment& assessment);
    /// Returns the slope and dominant oscillation of the BPRSA curve, and the results of the sequence and spectral
    /// methods, which need measured pressure.
    static std::vector<LabeledValue> formatSecondaryMeasures(const baroreflex::BaroreflexAssessment& assessment);

    /// Returns nothing if the reference values do not apply to the recording or the patient.
    static std::vector<LabeledValue> formatCentiles(const baroreflex::BaroreflexAssessment& assessment,
                                                    const clinical::Demographics& patient);
    /// Returns the geometric and nonlinear measures of variability, the turbulence, and the levels of pressure and PAT.
    static std::vector<LabeledValue> formatFurtherMeasures(const baroreflex::BaroreflexAssessment& assessment);
    /// Describes when and how the recording was made. `study` is null for a file that belongs to no patient.
    static QString describeRecording(const baroreflex::BaroreflexAssessment& assessment,
                                     const records::BaroreflexStudy* study);
    static QString describeDataQuality(const baroreflex::BaroreflexAssessment& assessment);
    static QString describeParameters(const baroreflex::BaroreflexAssessment& assessment);
    static QString describeMethods(const baroreflex::BaroreflexAssessment& assessment);

    static QString describeReportStatus(const records::BaroreflexStudy& study, int version,
                                        const std::optional<records::Signature>& signature);

    static QString displayName(baroreflex::AnchorSource source);
    static QString displayName(baroreflex::PressureDirection direction);
    static QString describePairing(baroreflex::RowPairing pairing);
    static QString displayName(baroreflex::PulseFiducial point);
    static QString displayName(baroreflex::AnchorSides sides);
    static QString displayName(baroreflex::RequiredIntervals required);

private:
    static QString anchorDescription(baroreflex::AnchorSource source, bool rise);
    static QString describeUnusedTime(const baroreflex::Tachogram& beats);
    static QString cutOffNote(baroreflex::AnchorSource source);
    static QString formatUsableBeatCount(const baroreflex::Tachogram& beats);
    static QString formatConfidenceInterval(const baroreflex::EstimateWithCi& estimate, const QString& unit);
    static QString formatSignificance(const baroreflex::BprsaResult& response);
    static QString describeChange(const baroreflex::BprsaResult& response, const records::EarlierStudy& previous);
    static void addCutOffComparison(ResultText& result, const baroreflex::EstimateWithCi& msPerMmHg,
                                    const baroreflex::BaroreflexAssessment& assessment);
    static QString withUnit(std::optional<double> value, int decimals, const QString& unit);
};

} // namespace sphygma::ui
