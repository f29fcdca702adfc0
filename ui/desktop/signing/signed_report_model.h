#pragma once

#include "app/records/signed_report.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/signing/interpretation_drafts.h"

namespace sphygma::ui {

/// Base class of the models for a signable report that is open in the window. It manages the interpretation that is
/// being edited, and each subclass loads its own kind of report.
class SignedReportModel : public QObject {
    Q_OBJECT

public:
    /// Loads the latest version, after a change.
    virtual void reload() = 0;
    /// Returns null if no report is open.
    virtual const records::SignedReport* signedReport() const = 0;

    bool isDraft() const;
    /// Whether the current user may sign, or correct, the open version.
    bool maySign() const;
    bool mayCorrect() const;

    /// Holds the edited text as a draft until it is in the database. It is saved automatically within 20 s.
    void editInterpretation(const QString& text);
    void saveInterpretation();
    QString interpretation() const;
    bool hasUnsavedInterpretation() const { return !m_drafts.empty(); }
    /// Says what closing the window now would mean for unsaved interpretations.
    QStringList closeWarnings() const;

signals:
    /// Emitted when the report is closed or replaced by another. `changed` follows.
    void replaced();
    void changed();
    void failed(const sphygma::Error& error);

protected:
    explicit SignedReportModel(workflows::AppContext& app);

    /// Sets the open report's interpretation to the text that the database is expected to hold.
    virtual void setStoredInterpretation(const QString& text) = 0;

private:
    void recoverDraft();
    bool userMaySign() const;
    InterpretationDrafts::Key draftKey() const;

    workflows::AppContext& m_app;
    InterpretationDrafts m_drafts;
    int m_runningSaves = 0;
    workflows::ClockTimer m_autosave{m_app.clock};
};

} // namespace sphygma::ui
