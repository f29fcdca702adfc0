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

/// A figure with what every plot has: a cursor read-out, zoom and export.
class PlotCard : public QFrame {
    Q_OBJECT

public:
    explicit PlotCard(JobPool& pool);

    FigureView& view() { return *m_view; }
    /// Puts a page's own control at the start of the card's top row.
    void addControl(QWidget* control);
    /// Puts one beside Export.
    void addButton(QWidget* button);
    /// What stands in the read-out's place while there is no cursor. Empty for how to zoom.
    void setHint(const QString& hint);
    /// A figure that is still growing, or was cut short, is not for export.
    void setExportable(bool exportable);
    /// Exports are offered beside this file, under a name like its own, and never replace it.
    void setSourceFile(const QString& file);
    /// Exports go into the audit trail, and their outcome into a notice.
    void reportTo(workflows::AppContext& app) const;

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
