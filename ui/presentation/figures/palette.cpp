#include "ui/presentation/figures/palette.h"

namespace sphygma::ui {

const Palette& themePalette(Theme theme)
{
    static const Palette light{.page = 0xF3F5F8,
                               .card = 0xFFFFFF,
                               .border = 0xDCE2E9,
                               .grid = 0xE6EAEF,
                               .text = 0x16202B,
                               .muted = 0x5A6777,
                               .accent = 0x1565C0,
                               .onAccent = 0xFFFFFF,
                               .accentSoft = 0xE3EEFB,
                               .teal = 0x0B8077,
                               .violet = 0x7347C8,
                               .violetSoft = 0xEFE9FB,
                               .caution = 0x7D5700,
                               .cautionSoft = 0xFDF1D2,
                               .alarm = 0xB3261E,
                               .alarmSoft = 0xFCE4E1};
    static const Palette dark{.page = 0x11161C,
                              .card = 0x1A212B,
                              .border = 0x2F3A48,
                              .grid = 0x28313D,
                              .text = 0xE8EDF3,
                              .muted = 0x9AA7B6,
                              .accent = 0x64A8F4,
                              .onAccent = 0x0B1420,
                              .accentSoft = 0x1E3350,
                              .teal = 0x3FC4B6,
                              .violet = 0xB49AF0,
                              .violetSoft = 0x2E2850,
                              .caution = 0xF0C768,
                              .cautionSoft = 0x3A3018,
                              .alarm = 0xFF9C94,
                              .alarmSoft = 0x47211F};
    return theme == Theme::Dark ? dark : light;
}

QFont makeFont(int pixels, QFont::Weight weight)
{
    QFont font(QStringLiteral("Inter"));
    font.setStyleHint(QFont::SansSerif);
    font.setHintingPreference(QFont::PreferVerticalHinting);
    font.setPixelSize(pixels);
    font.setWeight(weight);
    return font;
}

} // namespace sphygma::ui
