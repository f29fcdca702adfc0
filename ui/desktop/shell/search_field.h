#pragma once

#include <QLineEdit>

namespace sphygma::ui {

/// The patient search field, available on every page. Letters and digits typed outside a text field are redirected to
/// it, so that a barcode scanner works without a click first.
class SearchField : public QLineEdit {
    Q_OBJECT

public:
    SearchField();

signals:
    void listRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
};

} // namespace sphygma::ui
