#include "ui/desktop/widgets/file_dialog.h"

#include <QFileDialog>
#include <QFileIconProvider>
#include <QFileInfo>

namespace sphygma::ui {

namespace {

/// An icon provider that never opens a file. Qt's default one reads each file with an unknown suffix, and closing the
/// database file again would release this process's POSIX locks on it. The next program to open the database could then
/// corrupt it.
class NameOnlyIconProvider : public QFileIconProvider {
public:
    using QFileIconProvider::icon;
    QIcon icon(const QFileInfo& file) const override { return icon(file.isDir() ? Folder : File); }
    QString type(const QFileInfo& file) const override { return file.isDir() ? QString() : file.suffix(); }
};

} // namespace

void openFileDialog(QWidget& parent, const FileDialogOptions& options,
                    const std::function<void(const QString&)>& onSelected)
{
    auto* dialog = new QFileDialog(&parent, options.title, options.folder);
    // A native dialog would receive neither the Esc key's stop command nor the session lock.
    dialog->setOption(QFileDialog::DontUseNativeDialog);
    static NameOnlyIconProvider icons;
    dialog->setIconProvider(&icons);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters(options.filters);
    if (options.suggestedName.isEmpty()) {
        dialog->setFileMode(QFileDialog::ExistingFile);
    } else {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix(QFileInfo(options.suggestedName).suffix());
        dialog->selectFile(options.suggestedName);
    }
    QObject::connect(dialog, &QFileDialog::fileSelected, &parent, onSelected);
    dialog->open();
}

} // namespace sphygma::ui
