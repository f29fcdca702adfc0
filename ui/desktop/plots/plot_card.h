#pragma once

#include "app/workflows/session/app_context.h"
#include "core/base/error.h"
#include "core/jobs/job_pool.h"

#include <QFrame>

class QHBoxLayout;
class QLabel;

namespace sphygma::ui {

class ExportButton;
class FigureView;

/// A card that holds a `FigureView` with the common plot controls: a cursor read-out, a zoom reset and an export
/// button.
class PlotCard : public QFrame {
    Q_OBJECT

public:
    explicit PlotCard(JobPool& pool);

    FigureView& view() { return *m_view; }
    /// Adds a page-specific control at the start of the card's top row.
    void addControl(QWidget* control);
    /// Adds a button beside the Export button.
    void addButton(QWidget* button);
    /// Sets the text that replaces the read-out while there is no cursor. An empty text restores the hint on zooming.
    void setHint(const QString& hint);
    /// Shows or hides the Export button. A figure that is still growing, or was cut short, should not be exported.
    void setExportable(bool exportable);
    /// The suggested export has this file's folder and a similar name. An export never overwrites this file.
    void setSourceFile(const QString& file);
    /// Records each export in the audit trail, and posts its outcome as a notification.
    void connectExportReporting(workflows::AppContext& app) const;

signals:
    void exporting();
    void exported(const QString& file);
    void exportFailed(const sphygma::Error& error);

private:
    FigureView* m_view;
    QLabel* m_readOut;
    QString m_hint;
    QHBoxLayout* m_controls;
    QHBoxLayout* m_buttons;
    ExportButton* m_exportButton;
};

} // namespace sphygma::ui
