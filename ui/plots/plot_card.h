#pragma once

#include "core/base/error.h"
#include "ui/shell/job_slot.h"

#include <QFrame>

class QHBoxLayout;
class QPushButton;

namespace sphygma::ui {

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
    /// A figure that is still growing, or was cut short, is not for export.
    void setExportable(bool exportable);
    /// Exports are offered beside this file, under a name like its own, and never replace it.
    void setSourceFile(const QString& file) { m_sourceFile = file; }

signals:
    void exported(const QString& file);
    void exportFailed(const sphygma::Error& error);

private:
    void askWhereToExport(const QString& filter, const QString& suffix);
    void exportTo(const QString& file);

    FigureView* m_view;
    QHBoxLayout* m_controls;
    QHBoxLayout* m_buttons;
    QPushButton* m_exportButton;
    JobSlot m_export;
    QString m_sourceFile;
};

} // namespace sphygma::ui
