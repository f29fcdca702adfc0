#pragma once

#include <QStringList>
#include <QWidget>

#include <functional>

namespace sphygma::ui {

/// The options of a dialog that opens or saves a file.
struct FileDialogOptions {
    QString title;
    QString folder;
    QStringList filters;
    /// If this is not empty, the dialog saves a file and suggests this name. Otherwise it opens an existing file.
    QString suggestedName;
};

/// Opens a file dialog and returns without blocking. `onSelected` is called if the user picks a file.
void openFileDialog(QWidget& parent, const FileDialogOptions& options,
                    const std::function<void(const QString&)>& onSelected);

} // namespace sphygma::ui
