#pragma once

#include <QImage>
#include <QStringList>

class QWidget;

namespace sphygma::test {

/// What a user would find wrong with a window or a dialog as it stands: words that are cut off, parts that stick out,
/// an Alt key that leads to two controls, a control that a screen reader cannot name.
QStringList flawsOf(const QWidget& window);

/// With the dialog or menu that is open above it.
QImage pictureOf(QWidget& window);

} // namespace sphygma::test
