#pragma once

#include "app/workflows/session/async_job_runner.h"
#include "ui/presentation/figures/figure.h"

#include <QPushButton>

namespace sphygma::ui {

/// A menu button that exports a figure as PNG, SVG, PDF or CSV. The file is written on a worker thread.
class ExportButton : public QPushButton {
    Q_OBJECT

public:
    /// `figure` is called once the user has chosen a file.
    ExportButton(JobPool& pool, std::function<Figure()> figure);

    /// The suggested export has this file's folder and a similar name. An export never overwrites this file.
    void setSourceFile(const QString& file) { m_sourceFile = file; }

signals:
    void exporting();
    void exported(const QString& file);
    void exportFailed(const sphygma::Error& error);

private:
    void chooseExportFile(const QString& filter, const QString& suffix);
    void exportTo(const QString& file);

    std::function<Figure()> m_figure;
    workflows::AsyncJobRunner m_exportJob;
    QString m_sourceFile;
};

} // namespace sphygma::ui
