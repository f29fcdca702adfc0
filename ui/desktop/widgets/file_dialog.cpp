#include "ui/desktop/widgets/file_dialog.h"

#include <QFileDialog>
#include <QFileIconProvider>
#include <QFileInfo>

namespace sphygma::ui {

namespace {

/// Qt's own looks into each file whose ending it does not know. Closing the database's file again would give up this
/// program's locks on it, and the next program to open it would then spoil it.
class IconsByName : public QFileIconProvider {
public:
    using QFileIconProvider::icon;
    QIcon icon(const QFileInfo& file) const override { return icon(file.isDir() ? Folder : File); }
    QString type(const QFileInfo& file) const override { return file.isDir() ? QString() : file.suffix(); }
};

} // namespace

void askForFile(QWidget& parent, const FileRequest& request, const std::function<void(const QString&)>& chosen)
{
    auto* dialog = new QFileDialog(&parent, request.title, request.folder);
    // Neither Esc's stop nor the lock would reach the desktop's own.
    dialog->setOption(QFileDialog::DontUseNativeDialog);
    static IconsByName icons;
    dialog->setIconProvider(&icons);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters(request.filters);
    if (request.suggestedName.isEmpty()) {
        dialog->setFileMode(QFileDialog::ExistingFile);
    } else {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix(QFileInfo(request.suggestedName).suffix());
        dialog->selectFile(request.suggestedName);
    }
    QObject::connect(dialog, &QFileDialog::fileSelected, &parent, chosen);
    dialog->open();
}

} // namespace sphygma::ui
