#pragma once

#include <QStringList>
#include <QWidget>

#include <functional>

namespace sphygma::ui {

struct FileRequest {
    QString title;
    QString folder;
    QStringList filters;
    /// If there is one, the file is to be saved, and this is offered as its name.
    QString suggestedName;
};

/// Opens a file dialog and returns at once. `chosen` is called if the user picks a file.
void askForFile(QWidget& parent, const FileRequest& request, const std::function<void(const QString&)>& chosen);

} // namespace sphygma::ui
