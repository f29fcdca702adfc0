#pragma once

#include <QWidget>

namespace sphygma::ui {

class MultichannelView;
class ViewerState;

/// The lists with which the user sets the paper speed and the gain of the ECG in the viewer.
class PaperControls : public QWidget {
    Q_OBJECT

public:
    PaperControls(const ViewerState& state, MultichannelView& view);
};

} // namespace sphygma::ui
