#pragma once

#include "app/workflows/session/job_slot.h"
#include "ui/presentation/figures/figure.h"

#include <QPushButton>

namespace sphygma::ui {

/// Offers a figure as a picture or as its numbers, and writes it on the pool.
class ExportButton : public QPushButton {
    Q_OBJECT

public:
    /// `figure` is asked once a file has been chosen.
    ExportButton(JobPool& pool, std::function<Figure()> figure);

    /// Exports are offered beside this file, under a name like its own, and never replace it.
    void setSourceFile(const QString& file) { m_sourceFile = file; }

signals:
    void exporting();
    void exported(const QString& file);
    void exportFailed(const sphygma::Error& error);

private:
    void askWhereToExport(const QString& filter, const QString& suffix);
    void exportTo(const QString& file);

    std::function<Figure()> m_figure;
    workflows::JobSlot m_export;
    QString m_sourceFile;
};

} // namespace sphygma::ui
