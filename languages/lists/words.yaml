# The headers, units and words that lcmqc knows in receiving lists and old logs. A plant adds its
# own in a lists.yaml of the same form; see docs/lists.md.
#
# Headers come best first. "+name" stands for that list under `shared`. A header that ends with "?"
# also has other meanings, so it is taken only where its cells fit and no other field has it.
# A new header goes after the older ones of its field, or old files would be read differently.

shared:
  our-part: [our part no, our p/n, internal part no, internal p/n, ipn, customer part no, customer p/n]
  any-part: [part no, p/n, part code, item code, material no, sku, stock code, article no, product code,
             料号, 料號]
  erp-part: [物料编码, 物料代码, 物料编号, 物料长代码, 物料編碼, 物料編號, 产品物料编码, 存货编码, 存货编号,
             产品编码, 產品編號, 商品编码, 商品编号, 品号, 品號, 料件编号, 料件編號, 物料号, matnr,
             product/internal reference, internal reference, materialnummer, artikelnummer, artikel]
  makers-part: [manufacture part no, manufacturers part no, mfr no, mfr part, 制造商型号, 厂家型号, 原廠料號]
  specification: [规格型号, 規格型號, 规格, 規格, 品名规格, 品名規格, specification]
  supplier: [供应商名称, 供應商名稱, 供应商全称, 供应商简称, 供應商簡稱, 供货单位, 廠商名稱, 廠商簡稱, 廠商全名,
             厂商名称, 厂商简称, 供應廠商, 供应厂商, 進貨廠商, 廠商, 厂商, name of vendor, name of supplier,
             lieferant, receive from, "partner?", "contact?", "供应商编码?", "供应商代码?", "供應商代號?",
             "廠商代號?", "vendor code?", "supplier code?", "lifnr?"]
  maker: [manufacturer, maker, mfr, 制造商, 製造商, 生产厂家]
  code: [供应商批次号, 供应商批号, 供應商批號, 廠商批號, 批次号, 批次號, 批次, 生产批号, 生產批號, lot/serial number,
         lot/serial number name, lot/serial, date code/lot no, charge, charg]
  received: [qty received, received qty, quantity received, received quantity, qty rcvd, qty recd, rcvd qty,
             实收数量, 實收數量, 实收数, 實收數, 实收, 實收, 实际数量, 實際數量, 实到数量, 实际收货数量, 本次接收数量,
             接收数量, 收货数量, 收貨數量, 收料数量, 收料數量, 進貨數量, 进货数量, 到货数量, 到貨數量,
             actual qty, actual quantity, receipt qty, gr qty, gr quantity,
             quantity done, qty done, done qty, "done?", "received?", "rcvd?", "recd?", delivered qty,
             qty delivered, delivered quantity, quantity delivered, "delivered?"]
  # In a log these are what passed the inspection, and so come after the lot's own quantity.
  stocked: [实际入库数量, 入库数量, 入庫數量]
  last-resort: [menge, qty shipped, shipped qty, quantity shipped, shipped quantity, 送货数量, 送貨數量,
                来料数量, 來料數量, +entered, +pieces, accepted quantity, 驗收數量, 验收数量, kpcs,
                cartons, boxes, 箱数, 箱數]
  entered: [qty in unit of entry, quantity in unit of entry, qty in une, quantity in une, erfmg]
  pieces: [received qty in stock uom, total pcs, total pieces, total units, qty in base unit, base qty,
           base quantity, 基本单位实收数量, 基本单位数量, 库存基本数量, 主数量, 总片数, 总个数, "pcs?", "pieces?",
           "units?"]
  arrival: [入库日期, 入庫日期, 進貨日期, 进货日期, 到货日期, 到貨日期, 来料日期, 來料日期, 收料日期, 进料日期,
            進料日期, 入库时间, 收货时间, pstng date, budat, buchungsdatum, effective date, date of transfer,
            date done]
  paper-date: [单据日期, 單據日期, 业务日期, document date, scheduled date, datum]
  receipt: [入库单号, 入庫單號, 進貨單號, 进货单号, 到货单号, 收料单号, 收料單號, 驗收單號, 单据编号, 單據編號, 单据号,
            單據號碼, 单号, 單號, mat doc, mblnr, materialbeleg, purchase receipt, "document no?",
            "doc no?", "voucher no?", "transfer?", "reference?", "id?", "delivery note no?",
            "packing slip no?", 送货单号, 送貨單號]
  po: [采购订单号, 采购订单, 采购单号, 採購單號, 订单单号, 订单编号, 源单编号, purchasing document, ebeln,
       source document]

receiving:
  part: [model, model name, mpn, manufacturer part no, manufacturer p/n, mfr part no, mfr p/n, mfg part no,
         mfg p/n, supplier part no, supplier p/n, vendor part no, vendor p/n, 型号, 型號, +any-part,
         +our-part, item no, product, module, +makers-part, +erp-part, +specification]
  our-part: [+our-part, +any-part, +erp-part]
  specification: [+makers-part, +specification]
  description: [item name, product name, material description, description, 物料名称, 物料名稱, 存货名称, 品名]
  supplier: [supplier name, vendor name, supplier, vendor, supplied by, 供应商, 供應商, +supplier]
  maker: [+maker]
  distributors-part: [lcsc part no, lcsc no, digi-key part no, mouser part no, mouser no, farnell order code,
                      tme symbol]
  code: [supplier lot code, supplier lot, vendor lot, supplier batch, vendor batch, lot code, batch code,
         lot no, batch no, lot/batch, batch/lot, lot id, batch id, code, 批号, 批號, +code]
  size: [+received, +stocked, lot size, lot qty, qty, quantity, size, pcs, pieces, units, count, 数量, 數量,
         +last-resort]
  date: [date received, received date, received on, receipt date, receiving date, receive date, received,
         date rcvd, date recd, rcvd, recd, gr date, delivery date, arrival date, posting date, date,
         收货日期, 收貨日期, 日期, +arrival, +paper-date]
  receipt: [receipt no, receipt id, goods receipt no, grn no, gr no, receiving no, receiver no,
            material document, 收货单号, 收貨單號, +receipt]
  line: [receipt line, line no, material doc item, mat doc item, 行号, 行號, 分录号, 项次, 項次, "item?"]
  po: [po no, purchase order no, order no, 订单号, 訂單號, +po]
  date-code: [date code, date codes, d/c]
  cartons: [cartons, no of cartons, carton qty, ctns, boxes, 箱数, 箱數]
  movement: [movement type, mvt, bwart, bewegungsart, operation type, document type, 单据类型, 單據類型, 红蓝字,
             红蓝标志, 业务类型]
  status: [作废状态, status, state, document status, 单据状态, 單據狀態, 状态, 狀態, receipt status,
           delivery status, line status, 收货状态, 到货状态, 入库状态]
  return: [is return, 是否退货, 退货标志, 是否退貨, return flag]
  # These may as well say what kind of display it is, so only their words for movements count.
  type: [transaction type, trans type, txn type, entry type, voucher type, receipt type, doc type,
         transaction, movement, type, 入库类型, 入庫類型, 入库类别, 收发类别, 事务类型, 交易类型, 異動別, 單別, 单别,
         單據名稱, 单据名称, 类型, 類型]

log:
  date: [date received, received date, receipt date, receiving date, inspection date, date inspected,
         insp date, iqc date, date, received, 检验日期, 檢驗日期, 进料日期, 進料日期, 日期, datum, 收货日期, 收貨日期,
         +arrival, posting date, 检测日期, 檢測日期, report date, +paper-date]
  part: [model, model no, mpn, manufacturer part no, supplier part no, part no, p/n, part code, item code,
         material no, material, item no, product, module, 型号, 型號, 料号, 料號, artikel, +makers-part,
         规格型号, 規格型號, +erp-part, +specification]
  supplier: [supplier name, vendor name, supplier, vendor, 供应商, 供應商, 厂商, 廠商, lieferant, +supplier]
  maker: [+maker]
  quantity: [lot size, lot qty, lot quantity, +received, batch size, qty, quantity, size, 批量, 来料数量,
             來料數量, 数量, 數量, 进料数量, 進料數量, 送检数量, 送驗數量, +stocked, +last-resort]
  sampled: [sampled, sample size, sample qty, sample quantity, qty sampled, sampled qty, qty inspected,
            inspected qty, quantity inspected, inspected, samples, sample, checked, tested, n, 抽样数, 抽樣數,
            抽检数, 抽檢數, 抽样数量, 抽樣數量, stichprobe, 抽检数量, 抽檢數量, 抽驗數量, 本次检测数量, 检测数量,
            样本数, 样本量, 樣本數, 检验数量, 檢驗數量]
  defects: [defectives, defective, defective qty, qty defective, defect qty, no of defects, defect count,
            defects found, defects, ng qty, qty ng, rejects, reject qty, rejected qty, qty rejected,
            nonconforming, failures, failed, ng, 不良数, 不良數, 不良数量, 不良數量, fehler, 不合格数, 不合格數,
            不合格数量, 不合格數量, 不良品数, 不良品數, defects qty, defects total, total defects]
  # 严重 is the worst class where 主要 stands beside it, and else the middle one.
  critical: [critical, critical defects, cr, 致命, 致命缺陷, 致命缺陷数, 致命缺陷数量, 嚴重, 嚴重缺點, crit, "严重?",
             "严重缺陷?", "严重缺陷数?", "严重缺陷数量?", critical qty, critical defects qty, critical defect qty,
             critical count, 致命不良, 致命不良数, 致命不良數, 致命缺點, "严重不良?", "严重不良数?", "严重不良数量?",
             "嚴重不良?", "嚴重不良數?", "嚴重不良數量?"]
  major: [major, major defects, maj, ma, 主要, 主缺, 主要缺陷, 主要缺陷数, 主要缺陷数量, 主要缺點, 严重, 严重缺陷,
          严重缺陷数, 严重缺陷数量, major qty, major defects qty, major defect qty, major count, "主要不良?",
          主要不良数, 主要不良数量, 主要不良數, 主要不良數量, 严重不良数, 严重不良数量]
  minor: [minor, minor defects, min, mi, 次要, 次缺, 次要缺陷, 次要缺陷数, 次要缺陷数量, 次要缺點, 轻微, 輕微,
          轻微缺陷, 轻微缺陷数, 轻微缺陷数量, minor qty, minor defects qty, minor defect qty, minor count,
          "次要不良?", 次要不良数, 次要不良数量, 次要不良數, 次要不良數量, "轻微不良?", 轻微不良数, 轻微不良数量, "輕微不良?",
          輕微不良數, 輕微不良數量]
  result: [result, inspection result, verdict, judgement, judgment, decision, accept/reject, acc/rej,
           pass/fail, outcome, status, disposition, 判定, 判定结果, 判定結果, 结果, 結果, ergebnis, 检验结果,
           檢驗結果, 检测结果, 檢測結果, 检验结论]
  code: [supplier lot, vendor lot, lot code, batch code, lot no, batch no, lot id, 批号, 批號, charge, +code]
  defect: [defect description, defect type, defect name, main defect, defect code, failure mode,
           nonconformity, problem, 不良现象, 不良現象, 不良项目, 不良項目]
  inspector: [inspector, inspected by, checked by, operator, 检验员, 檢驗員, prüfer, 检测人员, 检验人员, 檢驗人員]
  date-code: [date code, d/c]
  receipt: [receipt no, receipt id, grn no, gr no, 收货单号, 收貨單號, 入库单号, 入庫單號, 進貨單號, 进货单号]
  po: [po no, purchase order no, order no, +po]
  remark: [remark, remarks, comment, comments, notes, note, 备注, 備註]

# The columns that say what a quantity means, in both kinds of file.
quantity:
  unit: [uom, unit, unit of measure, unit of measurement, product unit of measure, u/m, qty unit, qty uom,
         purchase uom, "units?", 单位, 單位, 计量单位, 計量單位, 主计量单位, 主计量, 库存单位, 進貨單位, 数量单位, einheit,
         mengeneinheit, 采购单位, 採購單位]
  pieces: [+pieces]
  stock-unit: [stock uom, base unit of measure, base unit, base uom, bun, meins, 基本单位, 基本计量单位, 主单位,
               庫存單位]
  entered: [+entered]
  entry-unit: [unit of entry, eun, une, erfme, order unit, oun, bstme, bestellmengeneinheit]
  factor: [conversion factor, uom conversion factor, 换算率, 換算率, 换算系数]
  per-pack: [pcs per carton, pcs per box, pcs per ctn, pcs per tray, pcs per pack, pieces per carton,
             pieces per box, qty per carton, qty per box, qty per ctn, qty per tray, qty per pack,
             quantity per carton, quantity per box, units per carton, units per box, units per pack,
             pack size, 每箱数量, 每箱數量, 装箱数, 裝箱數, 装箱数量, 每盒数量, 每盘数量, 数量 per 箱, 數量 per 箱,
             pcs per reel, qty per reel, pcs per case, qty per case, units per case, case pack, pcs per bag,
             pieces per tray, pieces per pack, quantity per pack, 每箱, 每包数量, 每包數量]
  # A line's own total, or its document's.
  total: [total qty, total quantity, qty total, quantity total, ttl qty, tot qty, total count, gesamtmenge, 总数量,
          總數量, 总数, 總數, 合计数量, 合計數量, 数量合计, 數量合計]
  ordered: [qty ordered, ordered qty, quantity ordered, ordered quantity, order qty, order quantity, po qty,
            po quantity, ordered, demand, initial demand, expected qty, qty expected, 应收数量, 應收數量, 应收,
            應收, 订单数量, 訂單數量, 订购数量, 訂購數量, 采购数量, 採購數量]

# Each unit under the pieces that it holds. A `pack` holds as many as the file or --unit says.
units:
  1: [pcs, pc, pce, piece, pieces, ea, each, unit, units, unit(s), nos, no, item, items, set, sets, st, stk,
      stück, szt, cái, chiếc, шт, 个, 個, 片, 只, 件, 块, 塊, 台, 套, 颗, 顆, 枚]
  12: [dozen, dozens, dozen(s), doz, dz, dzn, 打]
  100: [hundred, hundreds, 百个, 百個, 百片]
  144: [gross]
  1000: [k, kpcs, kpc, k pcs, kp, kea, kpce, thousand, thousands, 千, 千个, 千個, 千片, 千只, 千件, 千pcs, 仟個, 仟片]
  10000: [万, 萬, 万个, 萬個, 万片, 萬片, 万只]
  pack: [box, boxes, bx, carton, cartons, ctn, ctns, car, kar, karton, case, cases, cs, tray, trays, pack,
         packs, pk, pkg, pac, pak, package, packages, bag, bags, reel, reels, roll, rolls, tube, tubes,
         pallet, pallets, pal, plt, 箱, 箱数, 箱數, 盒, 盘, 盤, 包, 袋, 卷, 捲, 托, 托盘]

words:
  total: [total, totals, subtotal, sum, summe, gesamt, 合计, 合計, 总计, 總計, 小计, 小計, 本页合计, 汇总,
          итого, всего, tổng, sub-total, zwischensumme, 共计, 共計, 累计, 累計]
  nothing: ["-", "--", –, —, /, ., "0", n/a, na, none, 无, 無]
  ditto: ['"', 〃, 同上, ditto]
  # What an export puts before the headers of a document's lines, as in Operations/Product.
  group: [operations, detailed operations, operations without package, stock moves, stock move,
          stock moves not in package, move lines, moves, order lines, items]
  # In brackets after a quantity's header, these name no unit.
  no-unit: [net, total, actual, received, required, purchase receipt item, 明细, 明细信息, 实收, 實收, 必填]
  # These columns hold words such as Tray without being the quantity's unit.
  packaging: [packaging, packing, package, package type, packaging type, pack type, container, 包装, 包裝,
              包装方式, 包裝方式]
  # An unknown header with one word of each of these two may be what really came.
  arrived: [receiv, rcvd, recd, actual, deliver, arriv, counted, 实, 實, 到, 入库, 入庫, 收货, 收貨]
  amount: [qty, quantity, pcs, pieces, menge, 数量, 數量]
  # Only a column with one of these in its header shows the file's decimal mark.
  price: [price, amount, cost, value, preis, betrag, wert, prix, montant, precio, importe, 价, 價, 金额, 金額]
  # An unknown header with one of these may head the receipt's number.
  document: [id, ref, doc, receipt, grn, slip, voucher, ticket, beleg, schein, 单, 單, eingang, delivery note, dn, asn,
             waybill, invoice, shipment, 凭证, 憑證, phiếu]
  row-number: ["#", "no", no., nr, nr., row, row no, s/n, sn, sr, sr no, sr. no., sl no, seq, index, pos, pos.,
               stt, column 1, 序号, 序號, 序]
  freight: [freight, shipping, carriage, postage, handling fee, handling charge, delivery charge, surcharge,
            transport, fracht, versand, 运费, 運費, 快递费, 物流费, 运输费, 手续费, 手續費]
  # In a name, what follows one of these is not the goods themselves.
  including: [incl, inkl, "with ", w/, w/o, without, "free ", 含, 带, 帶, 免, 无, 無, 包运, 包運]
  display: [lcd, lcm, display, oled, tft, module, 液晶, 显示, 顯示, 屏, 模组, 模組, 模块, 模塊]
  accessory: [backlight, back light, bezel, frame, bracket, cable, connector, pin header, pcb, fpc, polarizer,
              polariser, zebra, gasket, film, touch panel, label, carton, tray, tooling, 背光, 导光, 導光, 铁框,
              鐵框, 胶框, 膠框, 支架, 排线, 排線, 排针, 排針, 连接器, 連接器, 线路板, 電路板, 电路板, 偏光片, 导电胶,
              導電膠, 斑马条, 保护膜, 保護膜, 触摸屏, 标签, 標籤, 纸箱, 紙箱, 包装, 包裝, 吸塑, 模具]
  # Statuses. One that is in none of `came`, `awaited`, `cancelled` and `returned` is warned of.
  came: [done, received, arrived, delivered, posted, complete, completed, closed, finished, submitted, approved,
         released, accepted, ok, to bill, partly billed, billed, invoiced, partially received, in stock,
         in inspection, to inspect, pending inspection, awaiting inspection, quarantine, erledigt, gebucht,
         已审核, 已審核, 审核, 已核准, 已確認, 已确认, 已入库, 已入庫, 已收货, 已收貨, 已到货, 已到貨, 完成, 已完成, 已关闭,
         已结案, 已結案, 待检, 待檢, 待验, 待驗, 未作废, 未作廢, 正常, 否]
  awaited: [draft, not received, not yet received, not arrived, not delivered, in transit, in-transit,
            on the way, ordered, on order, expected, expected deliveries, planned, scheduled, to receive,
            to receive and bill, awaiting delivery, awaiting receipt, backorder, backorders, backordered,
            back order, entwurf, unterwegs, bestellt, 草稿, 暂存, 暫存, 在途, 运输中, 運輸中, 未到货, 未到貨, 未收货,
            未收貨, 待收货, 待收貨, 待到货, 待到貨, 未发货, 待发货]
  # So it is with Odoo's transfers. In other lists these may speak of the inspection.
  awaited-transfer: [ready, waiting, waiting another operation, waiting another move, waiting availability,
                     available, partially available, new, assigned, confirmed, bereit, 就绪, 就緒, 准备好, 正在等待,
                     等待]
  cancelled: [cancelled, canceled, cancel, void, voided, storniert, 作废, 作廢, 已作废, 已作廢, 已取消, 取消,
              deleted, 已删除, 已刪除]
  returned: [return, returns, purchase return, reversal, 退货, 退貨, 退料, 采购退货, 采购退料, 退货单, 退貨單, 红字, 紅字,
             returned, reversed, returned to vendor, returned to supplier, return to vendor, return to supplier,
             rtv, 已退货, 已退貨, 已退料, 已退回, 退回, 已冲销, 已红冲,
             "102", "104", "106", "108", "110", "122", "124", "161", "502", "504", "506", "512"]
  # A document's type, or a title between the rows, is a return's if it holds one of the first and none
  # of the second. A title with one of the third ends the returns.
  returning: [return, reversal, rtv, credit memo, credit note, debit note, retoure, rücklieferung, storno,
              trả hàng, 退货, 退貨, 退料, 退回, 退库, 退庫, 验退, 驗退, 红字, 紅字, 红冲, 冲销, 沖銷]
  not-returning: [returnable, no return, not return, non-return, none, and return, "& return", replacement, 不退, 未退,
                  非退, 补货, 補貨, 补料, 補料]
  receipts: [receipt, receiv, deliver, arriv, goods in, purchase, eingang, 入库, 入庫, 收货, 收貨, 进货, 進貨, 到货,
             到貨, 收料]
  # SAP's movement types for goods that come in. Any other number is no delivery.
  incoming: ["101", "103", "105", "107", "109", "501", "503", "505", "511", "561"]
  # Goods come into blocked stock by one of the first, and leave it by one of the second.
  blocked: ["103", "107"]
  unblocked: ["105", "109"]
  outgoing: [delivery orders, internal transfers, /out/, /int/, /ret/, goods issue, material issue,
             sales shipment, 销售出库, 銷售出庫, 其他出库, 材料出库, 领料, 領料]
  # In a log, an unknown header with one of these may count defects, unless it has one of `no-count`.
  defective: [defect, nonconform, ng qty, fehler, 不良, 不合格, 缺陷, 缺點]
  critical: [critical, 致命, 严重, 嚴重]
  major: [major, maj., 主要, 主缺]
  minor: [minor, 次要, 次缺, 轻微, 輕微]
  no-count: ["%", rate, ratio, percent, ppm, aql, max, limit, allow, accept, ac/re, sample, code, type,
             description, name, level, cost, report, 率, 最大, 允收, 拒收, 标准, 標準, 代码, 代碼, 编号, 編號, 现象, 現象,
             描述, 原因, 类型, 類型]
  affirmed: ["1", "yes", y, "true", x, 是]
