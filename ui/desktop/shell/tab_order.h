#pragma once

#include <QWidget>

namespace sphygma::ui {

/// Moves the focus to the next or previous control inside `root`, in layout order. Qt's own focus chain jumps to a
/// container's focus proxy, and so skips controls or loops.
bool moveFocusInLayoutOrder(QWidget& root, bool forward);

} // namespace sphygma::ui
