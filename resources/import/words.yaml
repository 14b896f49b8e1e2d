# The words by which the import knows a cut list. Add yours to a list and rebuild.
# Case, accents, spaces and punctuation don't count, and a heading may carry a unit or a remark in brackets.

# Column headings. Where two columns could play one role, a list ending in _2 or _3 gives way to the one before it.
columns:
  length: [length, len, lenght, lgth, long, Länge, Laenge, Lg, longueur, longitud, largo, lunghezza, lung, lungh,
    comprimento, comp, compr, lengte, długość, dł, délka, dĺžka, hossz, hosszúság, lungime, längd, lengde, længde,
    pituus, dolžina, dužina, duljina, uzunluk, boy, ilgis, garums, pikkus, μήκος, длина, довжина, дължина,
    长, 长度, 長, 長度, 長さ]
  length_2: [l]
  width: [width, wid, widht, wide, Breite, Br, largeur, larg, ancho, anchura, larghezza, largh, largura, breedte,
    szerokość, szer, šířka, šírka, szélesség, lățime, bredd, bredde, leveys, širina, genişlik, en, plotis, platums, laius,
    πλάτος, ширина, 宽, 宽度, 寬, 寬度, 幅]
  width_2: [w, b]
  height: [height, hgt, heigth, high, h, Höhe, Hoehe, hauteur, haut, alto, altura, altezza, hoogte, wysokość, wys, výška,
    magasság, înălțime, höjd, høyde, højde, korkeus, višina, yükseklik, ύψος, высота, висота, височина, 高, 高度, 高さ]
  depth: [depth, deep, d, Tiefe, profondeur, prof, profundidad, fondo, profondità, profundidade, diepte, głębokość,
    hloubka, djup, глубина, 深, 深度]
  thickness: [thickness, thick, thk, t, material thickness, sheet metal thickness, Dicke, Stärke, Staerke,
    Materialstärke, Plattenstärke, épaisseur, ép, épais, épaiss,
    espesor, grosor, grueso, spessore, sp, espessura, esp, dikte,
    grubość, gr, tloušťka, hrúbka, vastagság, grosime, tjocklek, tykkelse, paksuus, debelina, debljina, kalınlık, storis,
    πάχος, толщина, товщина, дебелина, 厚, 厚度, 板厚, 厚さ, 厚み]
  size: [size, sizes, dimension, dimensions, dims, measurements, format, l x w, length x width, w x h, width x height,
    l x w x t, length x width x thickness, Maß, Maße, Abmessung, Abmessungen, Größe, Zuschnittmaß, l x b, Länge x Breite,
    taille, cotes, l x l, medida, medidas, dimensiones, tamaño, misure, dimensioni, dimensões, tamanho, afmeting,
    afmetingen, maat, wymiar, wymiary, rozměr, rozměry, méret, dimensiuni, mått, mål, mitat, ölçü, ebat, διαστάσεις,
    размер, размеры, розмір, 尺寸, 规格, 規格]
  quantity: [quantity, qty, qnty, qte, quan, quant, quantiy, count, copies, pcs, pieces, demand, number of pieces,
    no of pieces, number of parts, no off, no req, qty required, Anzahl, Anz, Menge, Stück, Stueck, Stückzahl, Stk, Stck,
    quantité, qt, nb, nbre, cantidad, cant, uds, piezas, unidades, quantità, qtà, pezzi, pz, quantidade, qtd, qtde,
    aantal, stuks, ilość, liczba, szt, sztuk, počet, množství, ks, kusů, darab, db, mennyiség, cantitate, buc, antal,
    antall, määrä, kpl, količina, kom, adet, miktar, kiekis, ποσότητα, τεμάχια, количество, кол-во, кол, шт, кількість,
    брой, 数量, 數量, 件数, 片数, 块数, 张数, 枚数, 個数]
  quantity_2: [q, amount, st, total qty, total quantity, in stock, available, Bestand, required, req, reqd,
    needed, number required, no required, qty needed, qty req, no of parts, no of pcs, how many, nombre de pièces,
    número de piezas, numero pezzi, Bedarf]
  name: [name, names, label, designation, Bezeichnung, Benennung, nom, libellé, nombre, denominación, nome,
    denominazione, designação, naam, benaming, nazwa, název, názov, név, megnevezés, denumire, namn, benämning, navn, nimi,
    naziv, ad, isim, όνομα, имя, название, наименование, назва, име, 名称, 名稱, 品名, 板件名称, 部件名称, 零件名称,
    部品名, parça adı, nazwa elementu, název dílu, nom de la pièce, nombre de la pieza, nome da peça]
  name_2: [part, piece, panel, component, description, desc, Teil, Bauteil, Beschreibung, élément, pieza, descripción,
    etiqueta, pezzo, descrizione, peça, descrição, onderdeel, omschrijving, element, formatka, opis, díl, popis, del,
    osa, parça, деталь, описание, 部件, 零件, 板件]
  name_3: [item, id, ref, reference, code, mark, part number, part no, item no, pos, position, nr, repère, código,
    codice, 编号, 編號]
  material: [material, material name, mat, Materialname, Werkstoff, matière, matériau, nom de la matière,
    nombre del material, materiale, nome del materiale, nome materiale, nome do material, materiaal, materiaalnaam,
    materiał, nazwa materiału, název materiálu, anyag, materiaali, materijal, malzeme, υλικό, материал, матеріал,
    название материала, 材料, 材质, 材質, 材料名称, 板材]
  material_2: [board, stock, sheet, decor, species, Platte, Dekor, Holzart, panneau, essence, tablero, pannello, chapa,
    plaat, płyta]
  grain: [grain, grain direction, grain dir, Maserung, Maserrichtung, Faserrichtung, fil, sens du fil, veta,
    sentido de la veta, venatura, veio, nerf, nerfrichting, draadrichting, słoje, usłojenie, kierunek słojów, léta,
    szálirány, ådring, текстура, 纹理, 木纹, 纹路, 纹理方向, 紋理]
  can_rotate: [can rotate, rotate, rotation, rotatable, allow rotation, allow rotate, may rotate, drehbar, drehen, pivoter,
    girar, rotar, rotación, ruota, rotazione, rodar, draaibaar, obrót, obracanie, поворот, вращение, 旋转, 可旋转]
  no_rotation: [oriented, no rotation, lock rotation, grain lock, nicht drehen]
  enabled: [enabled, active, include, aktiv, actif, activé, activo, habilitado, attivo, abilitato, ativo, actief,
    aktywny, 启用]
  type: [material type, Materialtyp, Materialart, type de matière, type de matériau, tipo de material, tipo di materiale,
    tipo materiale, materiaaltype, materiaalsoort, typ materiału, rodzaj materiału, typ materiálu, тип материала, 材料类型]
  type_2: [type, category, Typ, tipo, тип, 类型]
  unit: [unit, units, uom, Einheit, Maßeinheit, unité, unidad, unità, unidade, eenheid, jednostka, 单位]
  edge_length1: [edge length 1, edging length 1, band length 1, edge l1, band l1, chant lo1,
    el1, l1, bottom band, bottom edge, edge bottom,
    front edge, edge front, Kantenband Länge 1, Kante Länge 1, Kante L1, Kante vorne, Kante unten, chant longueur 1,
    chant avant, canto largo 1, canto longitud 1, canto l1, bordo lunghezza 1, fita comprimento 1, kant lengte 1,
    obrzeże długość 1, кромка длина 1, 封边长1, 长边1]
  edge_length2: [edge length 2, edging length 2, band length 2, edge l2, band l2, chant lo2,
    el2, l2, top band, top edge, edge top, back edge,
    edge back, Kantenband Länge 2, Kante Länge 2, Kante L2, Kante hinten, Kante oben, chant longueur 2, chant arrière,
    canto largo 2, canto longitud 2, canto l2, bordo lunghezza 2, fita comprimento 2, kant lengte 2, obrzeże długość 2,
    кромка длина 2, 封边长2, 长边2]
  edge_width1: [edge width 1, edging width 1, band width 1, edge w1, band w1, chant la1,
    ew1, w1, b1, left band, left edge, edge left,
    Kantenband Breite 1, Kante Breite 1, Kante B1, Kante links, chant largeur 1, chant gauche, canto ancho 1, canto a1,
    bordo larghezza 1, fita largura 1, kant breedte 1, obrzeże szerokość 1, кромка ширина 1, 封边宽1, 短边1]
  edge_width2: [edge width 2, edging width 2, band width 2, edge w2, band w2, chant la2,
    ew2, w2, b2, right band, right edge, edge right,
    Kantenband Breite 2, Kante Breite 2, Kante B2, Kante rechts, chant largeur 2, chant droit, canto ancho 2, canto a2,
    bordo larghezza 2, fita largura 2, kant breedte 2, obrzeże szerokość 2, кромка ширина 2, 封边宽2, 短边2]
  long_edges: [long edges, edges long, edge l, Kanten lang, Längskanten, chants longs, cantos largos, 长边封边]
  short_edges: [short edges, edges short, edge w, Kanten kurz, Querkanten, chants courts, cantos cortos, 短边封边]
  cost: [cost, price, unit cost, unit price, cost per sheet, price per sheet, Preis, Kosten, Stückpreis, prix, coût,
    precio, coste, costo, prezzo, preço, custo, prijs, cena, koszt, ár, preț, pris, hinta, fiyat, цена, ціна, 价格, 单价]
  trim: [trim, edge trim, margin, Besäumung, Randbeschnitt, affranchissement, affr, refilado, rifilo, refilo, 修边]
  trim_left: [trim left, left trim, Besäumung links, Bes links, Randbeschnitt links, affr gauche,
    affranchissement gauche, affranchissement à gauche, refilado izq, refilado izquierdo, rifilo sinistro,
    refilo esquerdo, rand links, margines lewy, обрезка слева, 左修边]
  trim_right: [trim right, right trim, Besäumung rechts, Bes rechts, Randbeschnitt rechts, affr droit,
    affranchissement droit, affranchissement à droite, refilado der, refilado derecho, rifilo destro,
    refilo direito, rand rechts, margines prawy, обрезка справа, 右修边]
  trim_bottom: [trim bottom, bottom trim, Besäumung unten, Bes unten, Randbeschnitt unten, affr bas,
    affranchissement bas, affranchissement en bas, refilado inf, refilado inferior, rifilo inferiore,
    refilo inferior, rand onder, margines dolny, обрезка снизу, 下修边]
  trim_top: [trim top, top trim, Besäumung oben, Bes oben, Randbeschnitt oben, affr haut,
    affranchissement haut, affranchissement en haut, refilado sup, refilado superior, rifilo superiore,
    refilo superior, rand boven, margines górny, обрезка сверху, 上修边]
  offcut: [offcut, remnant, leftover, Rest, Reststück, chute, retal, sobrante, sfrido, retalho, reststuk, resztka,
    остаток, 余料]

words:
  # Before or after a heading: the size to cut, which goes before the finished size.
  raw: [raw, rough, cut, cutting, blank, roh, Zuschnitt, brut, brute, débit, bruto, bruta, corte, grezzo, grezza, taglio,
    bounding box, ruw, ruwe, zaag, surowa, cięcia, hrubá, заготовки, 开料, 下料, 毛料]
  # Before or after a heading, and of no account.
  filler: [part, panel, piece, item, sheet, stock, board, finished, finish, final, net, overall, 3d, sw,
    flat, fertig, Teil, Teile, Platten, fini, finie, pièce, pieza, finita, finito, netto, 成品, 板件]

  mm: [mm, millimetre, millimetres, millimeter, millimeters, milímetros, millimetri, мм, 毫米]
  cm: [cm, centimetre, centimetres, centimeter, centimeters, Zentimeter, centímetros, centimetri, см, 厘米]
  m: [m, metre, metres, meter, meters, metros, metri, м, 米]
  in: [in, inch, inches, Zoll, pouce, pouces, po, pulgadas, pulg, pollici, polegadas, cale, 英寸]
  ft: [ft, foot, feet]

  "yes": ["yes", "y", "true", "1", x, "on", ja, j, wahr, oui, o, vrai, sí, s, verdadero, vero, sim, verdadeiro, waar, tak,
    prawda, ano, igen, da, kyllä, evet, да, истина, так, 是, 有, ✓, ✔, √]
  "no": ["no", "n", "false", "0", "off", none, n/a, any, nein, falsch, keine, ohne, egal, non, faux, aucun, sans, falso,
    ninguna, nessuna, não, nee, onwaar, geen, nie, fałsz, brak, ne, nem, nu, nej, nei, ei, hayır, нет, ложь, ні, 否, 无]
  along_length: [length, l, long, lengthwise, along, längs, Länge, longueur, largo, longitudinal, lunghezza, comprimento,
    lengte, wzdłuż, вдоль, 长, 顺纹]
  along_width: [width, w, b, q, "2", short, cross, crosswise, across, quer, Breite, largeur, travers, ancho, transversal,
    larghezza, largura, breedte, w poprzek, поперек, 宽, 横纹]
  horizontal: [h, horizontal, waagerecht, orizzontale]
  vertical: [v, vertical, senkrecht, vertikal, verticale]
  # Beside a quantity, like the headings for one.
  each: [x, ea, each, "off", pc, piece, pce, pces, u, un, ud, sheet, sheets, 件, 个, 片, 块, 张]
  # A heading that may number the rows or count the parts.
  number: ["no", nos, number, num]
  # In place of a stock's length, and of a trim that is given for each side.
  roll: [roll, Rolle, rouleau, rollo, rotolo, rolo, rol, rolka, рулон, 卷材]
  varies: [varies, ungleich, variable, varía, 各边不同]
  unlimited: [unlimited, infinite, inf, ∞, unbegrenzt, illimité, ilimitado, illimitato, 不限]

  total: [total, totals, subtotal, grand total, sum, Summe, Gesamt, Gesamtsumme, Zwischensumme, sous-total, total général,
    totaux, somme, suma, totale, subtotale, totaal, razem, łącznie, celkem, összesen, summa, totalt, i alt, yhteensä,
    toplam, σύνολο, итого, всего, разом, 合计, 总计, 小计, 合計]
  # In a type column: rows that are not cut from sheets.
  not_a_part: [edge banding, edgeband, edging, banding, hardware, accessory, accessories, labour, labor, other item,
    other items, oi, input edging, input hardware, input labour, input group, Kantenband, Umleimer, Zubehör, Beschlag,
    Beschläge, chant, bande de chant, accessoire, quincaillerie, canto, tapacanto, cubrecanto, herraje, herrajes,
    accesorio, bordo, bordatura, ferramenta, accessorio, fita de borda, ferragem, acessório, kantenband, beslag, obrzeże,
    okucia, akcesoria, hrana, kování, кромка, фурнитура, 封边, 封边条, 五金]
  # As the name of a file, a page or a section, or in a type column.
  stock: [stock, stock sheet, stock sheets, bins, inventory, Lager, Plattenlager, Bestand, inventario, existencias,
    magazzino, estoque, voorraad, magazyn, sklad, склад, 库存, 原料]
  parts: [parts, panels, pieces, items, cut list, Teile, Teileliste, Stückliste, Zuschnittliste, débit, piezas, despiece,
    pezzi, peças, onderdelen, zaaglijst, formatki, детали, 零件, 板件]
