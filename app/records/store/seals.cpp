#include "app/records/store/seals.h"

#include <sodium.h>

namespace sphygma::records {
namespace {

/// Its length, a colon, and itself.
void appendPart(std::string& content, std::string_view kind, QByteArrayView part)
{
    content.append(std::to_string(kind.size() + static_cast<std::size_t>(part.size())))
        .append(":")
        .append(kind)
        .append(part.begin(), part.end());
}

void appendValue(std::string& content, const QVariant& value)
{
    if (value.typeId() == QMetaType::QByteArray) {
        appendPart(content, "b", value.toByteArray());
    } else if (value.typeId() == QMetaType::QString) {
        appendPart(content, "t", value.toString().toUtf8());
    } else if (const double number = value.toDouble(); number >= 0 && number < 1e15 && number == std::floor(number)) {
        // The same digits as below, and far quicker.
        appendPart(content, "n", std::to_string(static_cast<std::int64_t>(number)));
    } else {
        appendPart(content, "n", QByteArray::number(number, 'g', 17));
    }
}

QString hexOf(const Digest& digest)
{
    if (digest == Digest{}) return QStringLiteral("-");
    return QString::fromLatin1(QByteArrayView(digest).toByteArray().toHex());
}

Digest digestFrom(QStringView hex)
{
    Digest digest{};
    const QByteArray bytes = QByteArray::fromHex(hex.toLatin1());
    if (bytes.size() == std::ssize(digest)) std::ranges::copy(bytes, digest.begin());
    return digest;
}

Digest hashOf(std::string_view content)
{
    Digest digest{};
    crypto_generichash(digest.data(), digest.size(), reinterpret_cast<const unsigned char*>(content.data()),
                       content.size(), nullptr, 0);
    return digest;
}

} // namespace

Digest digestOf(const QVariantMap& fields)
{
    std::string content;
    for (const auto& [name, value] : fields.asKeyValueRange()) {
        if (value.isNull()) continue;
        appendPart(content, "", name.toUtf8());
        appendValue(content, value);
    }
    return hashOf(content);
}

Digest digestOf(const Fields& fields)
{
    std::vector<std::pair<std::string_view, const QVariant*>> sorted;
    for (const auto& [name, value] : fields)
        if (!value.variant().isNull()) sorted.emplace_back(name, &value.variant());
    std::ranges::sort(sorted);
    std::string content;
    for (const auto& [name, value] : sorted) {
        appendPart(content, "", name);
        appendValue(content, *value);
    }
    return hashOf(content);
}

QString textOf(const std::vector<Seal>& seals)
{
    QStringList lines;
    for (const Seal& seal : seals)
        lines.append(QStringList{QString::fromLatin1(nameOf(seal.table)), QString::number(seal.row), hexOf(seal.before),
                                 hexOf(seal.after)}
                         .join(u' '));
    return lines.join(u'\n');
}

std::vector<Seal> sealsIn(const QString& text)
{
    std::vector<Seal> seals;
    for (const QStringView line : QStringView(text).split(u'\n')) {
        const auto words = line.split(u' ');
        const auto table = words.size() == 4 ? named<Table>(words[0].toLatin1().toStdString()) : std::nullopt;
        if (table) seals.push_back({*table, words[1].toLongLong(), digestFrom(words[2]), digestFrom(words[3])});
    }
    return seals;
}

QString chainHashOf(QVariantMap entry, const QString& previous)
{
    entry[QStringLiteral("hash")] = previous;
    return hexOf(digestOf(entry));
}

} // namespace sphygma::records
