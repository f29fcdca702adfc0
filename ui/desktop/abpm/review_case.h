#pragma once

#include "app/records/abpm/review_figures.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/signing/finding_drafts.h"

#include <QObject>

namespace sphygma::ui {

/// The night or the day of the open patient that is under review.
class ReviewCase : public QObject {
    Q_OBJECT

public:
    explicit ReviewCase(workflows::AppContext& app);

    void open(const records::Scope& scope, std::optional<int> version = std::nullopt);
    /// The latest version, after a change.
    void reload();
    void close();

    /// None if nothing is open.
    const std::optional<records::Review>& review() const { return m_review; }
    const records::ReviewFigures& figures() const { return m_figures; }
    bool isDraft() const { return m_review && !m_review->signature; }

    /// What is typed is held here until the records have it.
    void typeFinding(const QString& text);
    void saveFinding();
    QString finding() const;
    bool hasUnsavedFinding() const { return !m_drafts.empty(); }

signals:
    void changed();

private:
    void load(const records::Scope& scope, records::Purpose purpose, std::optional<int> version);
    FindingDrafts::Name draftName() const;

    workflows::AppContext& m_app;
    std::optional<records::Review> m_review;
    records::ReviewFigures m_figures;
    workflows::DatabaseRequest m_request{m_app.database};
    FindingDrafts m_drafts;
    workflows::ClockTimer m_autosave{m_app.clock};
};

} // namespace sphygma::ui
