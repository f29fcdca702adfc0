#pragma once

#include "app/records/abpm/abpm_results.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/signing/signed_report_model.h"

namespace sphygma::ui {

/// Loads and holds the ABPM study that is open in the window, with its statistics. A study covers either one night of
/// monitoring or 24 hours of the current patient's readings.
class AbpmStudyModel : public SignedReportModel {
    Q_OBJECT

public:
    explicit AbpmStudyModel(workflows::AppContext& app);

    void open(const records::AbpmScope& scope, std::optional<int> version = std::nullopt);
    void reload() override;
    void close();

    /// Empty if no study is open.
    const std::optional<records::AbpmStudy>& study() const { return m_study; }
    const records::AbpmResults& statistics() const { return m_statistics; }
    const records::SignedReport* signedReport() const override { return m_study ? &*m_study : nullptr; }

private:
    void load(const records::AbpmScope& scope, records::AccessPurpose purpose, std::optional<int> version);
    void setStoredInterpretation(const QString& text) override { m_study->interpretation = text; }

    workflows::AppContext& m_app;
    std::optional<records::AbpmStudy> m_study;
    records::AbpmResults m_statistics;
    workflows::DatabaseRequest m_request{m_app.database};
};

} // namespace sphygma::ui
