#pragma once

#include <QImage>
#include <QStringList>

class QWidget;

namespace sphygma::test {

/// Lists the usability defects of a window or dialog in its current state: clipped text, widgets outside their parent,
/// controls that Tab cannot reach, duplicate Alt shortcuts, and controls without an accessible name.
QStringList findUiDefects(const QWidget& window);

/// Takes a screenshot of the window, with any open dialog or menu drawn over it.
QImage takeScreenshot(QWidget& window);

} // namespace sphygma::test
