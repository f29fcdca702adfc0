#pragma once

#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/headlines.h"

#include <QFrame>

class QLabel;

namespace sphygma::ui {

/// One of the numbers above a patient's trend, with its category.
class HeadlineTile : public QFrame {
public:
    explicit HeadlineTile(const char* name);

    void showHeadline(const Headline& headline);

private:
    QLabel* m_caption;
    QLabel* m_pressure;
    QLabel* m_detail;
    QLabel* m_category;
    QLabel* m_limits;
};

} // namespace sphygma::ui
