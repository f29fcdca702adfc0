#pragma once

#include "app/records/baroreflex/study_reports.h"
#include "app/workflows/session/app_context.h"
#include "app/workflows/session/async_job_runner.h"
#include "ui/desktop/signing/signed_report_model.h"

namespace sphygma::ui {

/// Loads and holds the baroreflex analysis that is open in the window: either a version of one of the current patient's
/// studies, or a file that belongs to no patient. It repeats the analysis in the background when the options or the
/// beats are edited.
class BaroreflexStudyModel : public SignedReportModel {
    Q_OBJECT

public:
    explicit BaroreflexStudyModel(workflows::AppContext& app);

    /// Closes the current patient first, because the file may be someone else's recording. `rate` is the sampling rate
    /// of a table that has no time column.
    void openFile(const QString& file, std::optional<Hertz> rate = std::nullopt);
    /// Opens the study's patient first, unless that patient is already open.
    void openStudy(records::StudyKey study, records::PatientKey patient, std::optional<int> version = std::nullopt);
    void reload() override;
    void close();

    /// Repeats the analysis with other options. This applies only to a file or a draft; for a draft the result is
    /// saved.
    void setOptions(const baroreflex::BaroreflexOptions& options);
    void correctBeats(const beats::BeatEdits& edits);

    /// Null if no study or file is open.
    const std::shared_ptr<const baroreflex::BaroreflexAssessment>& assessment() const { return m_assessment; }
    /// Empty if a file is open instead of a stored study.
    const std::optional<records::StudyReport>& report() const { return m_report; }
    const records::SignedReport* signedReport() const override { return m_report ? &*m_report : nullptr; }
    std::span<const records::EarlierStudy> earlierVisits() const;
    const QString& file() const { return m_file; }
    /// Empty if the stored signals cannot be read.
    const std::optional<baroreflex::BaroreflexInput>& source() const { return m_source; }
    bool isEditable() const { return m_source && (!m_report || m_report->isDraft()); }
    bool isOpening() const { return m_pendingStudy || m_loadJob.isBusy(); }
    bool isBusy() const { return isOpening() || m_reassessing; }

private:
    /// Identifies the study that is being loaded.
    struct PendingStudy {
        records::StudyKey study;
        records::PatientKey patient;
        std::optional<int> version;
        records::AccessPurpose purpose;
    };
    struct LoadResult;

    void onPatientChanged();
    void load();
    void applyLoadResult(LoadResult loaded);
    void reassess();
    void storeAssessment(const std::shared_ptr<const baroreflex::BaroreflexAssessment>& result);
    void setStoredInterpretation(const QString& text) override { m_report->interpretation = text; }

    workflows::AppContext& m_app;
    workflows::AsyncJobRunner m_loadJob;
    workflows::AsyncJobRunner m_analysisJob;
    std::optional<PendingStudy> m_pendingStudy;
    workflows::DatabaseRequest m_request{m_app.database};

    std::shared_ptr<const baroreflex::BaroreflexAssessment> m_assessment;
    std::optional<records::StudyReport> m_report;
    QString m_file;
    std::optional<baroreflex::BaroreflexInput> m_source;
    baroreflex::BaroreflexOptions m_options;
    bool m_reassessing = false;
    /// True if the options or the beats changed again while an analysis was running or being saved.
    bool m_outdated = false;
};

} // namespace sphygma::ui
