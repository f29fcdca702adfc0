#pragma once

#include "app/records/signed_report.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/signing/finding_drafts.h"

namespace sphygma::ui {

/// A signed report that is open in the window, with the finding that is being typed into it. Each kind of report
/// derives from this and does the loading.
class ReportCase : public QObject {
    Q_OBJECT

public:
    /// Loads the latest version, after a change.
    virtual void reload() = 0;
    /// Null if no report is open.
    virtual const records::SignedReport* signedReport() const = 0;

    bool isDraft() const;
    /// Whether the present user may do so with the open version.
    bool maySign() const;
    bool mayCorrect() const;

    /// Typed text is held here until the records have it, and is saved within 20 s.
    void typeFinding(const QString& text);
    void saveFinding();
    QString finding() const;
    bool hasUnsavedFinding() const { return !m_drafts.empty(); }

signals:
    /// The report was closed, or another took its place. `changed` follows.
    void replaced();
    void changed();
    void failed(const sphygma::Error& error);

protected:
    explicit ReportCase(workflows::AppContext& app);

    /// Sets the finding of the open report, as the records are expected to have it.
    virtual void setStoredFinding(const QString& text) = 0;

private:
    bool userMaySign() const;
    FindingDrafts::Name draftName() const;

    workflows::AppContext& m_app;
    FindingDrafts m_drafts;
    workflows::ClockTimer m_autosave{m_app.clock};
};

} // namespace sphygma::ui
