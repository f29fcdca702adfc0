#pragma once

#include <QWidget>

namespace sphygma::ui {

/// Moves the focus to the next or the previous control, in the order in which the layouts hold them.
/// Qt's own chain jumps to a container's focus proxy, and so skips controls or goes in circles.
bool moveFocusIn(QWidget& whole, bool forward);

} // namespace sphygma::ui
