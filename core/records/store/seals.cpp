#include "core/records/store/seals.h"

#include <sodium.h>

namespace sphygma::records {
namespace {

QByteArray canonical(const QVariant& value)
{
    if (value.typeId() == QMetaType::QByteArray) return 'b' + value.toByteArray();
    if (value.typeId() == QMetaType::QString) return 't' + value.toString().toUtf8();
    return 'n' + QByteArray::number(value.toDouble(), 'g', 17);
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

} // namespace

Digest digestOf(const QVariantMap& fields)
{
    QByteArray content;
    const auto add = [&content](const QByteArray& part) { content += QByteArray::number(part.size()) + ':' + part; };
    for (const auto& [name, value] : fields.asKeyValueRange()) {
        if (value.isNull()) continue;
        add(name.toUtf8());
        add(canonical(value));
    }
    Digest digest{};
    crypto_generichash(digest.data(), digest.size(), reinterpret_cast<const unsigned char*>(content.constData()),
                       static_cast<std::size_t>(content.size()), nullptr, 0);
    return digest;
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
