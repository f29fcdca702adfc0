#pragma once

#include <QLineEdit>

namespace sphygma::ui {

/// Finds a patient from any page. A letter or a digit that is typed outside a text field comes here, so a barcode
/// scanner needs no click first.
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
