#pragma once

#include "app/records/baroreflex/study_reports.h"
#include "app/workflows/session/app_context.h"
#include "app/workflows/session/job_slot.h"
#include "ui/desktop/signing/report_case.h"

namespace sphygma::ui {

/// What is under review: a version of one of the open patient's studies, or a file that is nobody's.
class ReflexCase : public ReportCase {
    Q_OBJECT

public:
    explicit ReflexCase(workflows::AppContext& app);

    /// It closes the patient, whose recording this is not known to be. `rate` serves a table with no time column.
    void openFile(const QString& file, std::optional<Hertz> rate = std::nullopt);
    /// It opens the patient first, if another is open.
    void openStudy(records::StudyKey study, records::PatientKey patient, std::optional<int> version = std::nullopt);
    void reload() override;
    void close();

    /// For a file or a draft. A draft keeps the result.
    void chooseOptions(const baroreflex::Options& options);
    void correctBeats(const beats::Edits& edits);

    /// Null if nothing is open.
    const std::shared_ptr<const baroreflex::Assessment>& assessment() const { return m_assessment; }
    /// None for a file.
    const std::optional<records::StudyReport>& report() const { return m_report; }
    const records::SignedReport* signedReport() const override { return m_report ? &*m_report : nullptr; }
    std::span<const records::Visit> earlier() const;
    const QString& file() const { return m_file; }
    /// None if the stored signals cannot be read.
    const std::optional<baroreflex::Source>& source() const { return m_source; }
    bool mayChange() const { return m_source && (!m_report || m_report->isDraft()); }
    bool isOpening() const { return m_wanted || m_reading.busy(); }
    bool busy() const { return isOpening() || m_reassessing; }

private:
    struct Wanted {
        records::StudyKey study;
        records::PatientKey patient;
        std::optional<int> version;
        records::Purpose purpose;
    };
    struct Loaded;

    void followPatient();
    void load();
    void show(Loaded loaded);
    void reassess();
    void keep(const std::shared_ptr<const baroreflex::Assessment>& found);
    void setStoredFinding(const QString& text) override { m_report->finding = text; }

    workflows::AppContext& m_app;
    workflows::JobSlot m_reading;
    workflows::JobSlot m_assessing;
    std::optional<Wanted> m_wanted;
    workflows::DatabaseRequest m_request{m_app.database};

    std::shared_ptr<const baroreflex::Assessment> m_assessment;
    std::optional<records::StudyReport> m_report;
    QString m_file;
    std::optional<baroreflex::Source> m_source;
    baroreflex::Options m_options;
    bool m_reassessing = false;
    /// The options or the beats changed again meanwhile.
    bool m_outdated = false;
};

} // namespace sphygma::ui
