#pragma once

#include "app/records/abpm/review_figures.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/signing/report_case.h"

namespace sphygma::ui {

/// The night or the day of the open patient that is under review.
class ReviewCase : public ReportCase {
    Q_OBJECT

public:
    explicit ReviewCase(workflows::AppContext& app);

    void open(const records::Scope& scope, std::optional<int> version = std::nullopt);
    void reload() override;
    void close();

    /// None if nothing is open.
    const std::optional<records::Review>& review() const { return m_review; }
    const records::ReviewFigures& figures() const { return m_figures; }
    const records::SignedReport* signedReport() const override { return m_review ? &*m_review : nullptr; }

private:
    void load(const records::Scope& scope, records::Purpose purpose, std::optional<int> version);
    void setStoredFinding(const QString& text) override { m_review->finding = text; }

    workflows::AppContext& m_app;
    std::optional<records::Review> m_review;
    records::ReviewFigures m_figures;
    workflows::DatabaseRequest m_request{m_app.database};
};

} // namespace sphygma::ui
