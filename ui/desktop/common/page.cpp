#include "ui/desktop/common/page.h"

#include <QBoxLayout>

namespace sphygma::ui {

void Page::setContent(QWidget* content)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(content);
    setFocusProxy(content);
}

} // namespace sphygma::ui
