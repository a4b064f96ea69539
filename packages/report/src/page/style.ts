import { FONT } from "../fit-text.js";
import { Markup } from "../markup.js";
import { PALETTES } from "../theme.js";

/** The page's styles, for the screen and for paper. */
export function styleSheet(): Markup {
  const { ink, muted, rule, inside, crossing } = PALETTES.light;
  return new Markup(`
:root{--ink:${ink};--muted:${muted};--rule:${rule};--inside:${inside};--crossing:${crossing};--wash:#f3f6f9;color-scheme:light}
*{box-sizing:border-box;print-color-adjust:exact;-webkit-print-color-adjust:exact}
body{margin:0;background:#fff;color:var(--ink);font:15px/1.5 ${FONT};border-top:6px solid var(--inside)}
main{max-width:1180px;margin:0 auto;padding:40px 32px 64px}
h1{font-size:32px;line-height:1.2;letter-spacing:-.015em;margin:8px 0 12px;text-wrap:balance}
h2{font-size:21px;margin:52px 0 4px;padding-top:18px;border-top:1px solid var(--rule)}
h3{font-size:15px;margin:28px 0 4px}
p{margin:0 0 14px;max-width:56em}
h1,p,li,dd{overflow-wrap:anywhere}
.kicker{color:var(--muted);font-size:13px;margin:0}
.kicker b{color:var(--inside);letter-spacing:.08em;text-transform:uppercase;margin-right:10px}
.lead{font-size:17px;margin-bottom:4px}
.note{color:var(--muted);font-size:14px}
.figures{display:grid;grid-template-columns:repeat(var(--columns),1fr);gap:12px;margin:24px 0 0}
.figures div{background:var(--wash);border-radius:8px;padding:14px 16px}
.figures dt,.figures dd{margin:0;font-size:13px;color:var(--muted)}
.figures dt+dd{font-size:28px;line-height:1.3;font-weight:700;color:var(--ink)}
.cautions,.advice{margin:16px 0 0;padding:10px 16px;list-style:none;border-left:4px solid var(--crossing);background:#fdf3ec;font-size:14px}
.advice{border-color:var(--inside);background:var(--wash)}
.loads{columns:2;column-gap:48px;max-width:1000px}.loads svg{break-inside:avoid;padding-bottom:14px}
.scroll+.note{margin-top:14px}
nav{display:flex;flex-wrap:wrap;gap:4px 20px;margin-top:20px;font-size:13px}
a{color:var(--inside);text-decoration:none}a:hover{text-decoration:underline}
svg{display:block;max-width:100%;height:auto}
figure{margin:16px 0 0}
.panels{display:flex;gap:20px 48px;align-items:flex-start;margin-bottom:16px}
.panels>*{min-width:0}
.scroll{overflow-x:auto}
table{border-collapse:collapse}
.list{width:100%;font-size:14px;line-height:1.35}
.list.narrow{width:auto;min-width:min(100%,620px)}
.list th{font-size:12px;color:var(--muted);text-align:left;vertical-align:bottom;border-bottom:1.5px solid var(--ink)}
.list td{border-bottom:1px solid var(--rule);vertical-align:top}
.list th,.list td{padding:6px 18px 6px 0}
.list tr>:last-child{padding-right:0}
.list td:first-child{font-weight:700}
.list .number{text-align:right;font-variant-numeric:tabular-nums}
.list td.number{white-space:nowrap}
.list .number+:not(.number){padding-left:14px}
.list .rest td{color:var(--muted);font-weight:400;white-space:nowrap}
.name{display:inline-block;max-width:26em;overflow-wrap:break-word;vertical-align:top}
.short{white-space:nowrap}
.list th.barred{padding-right:98px}
summary{color:var(--inside);font-size:13px;cursor:pointer;margin-bottom:4px}
details[open]+.scroll{display:none}
.list .sign{color:var(--muted)}
.bar{display:inline-block;width:72px;height:9px;margin-left:8px;text-align:left;line-height:0}
.bar i{display:inline-block;height:9px;min-width:1px;background:var(--crossing)}
.bar.inside i{background:var(--inside)}
.facts{display:grid;grid-template-columns:max-content minmax(0,1fr);gap:5px 28px;font-size:14px;margin:14px 0}
.facts dt{color:var(--muted)}.facts dd{margin:0}
code{font:13px/1.5 ui-monospace,Menlo,Consolas,'Liberation Mono',monospace;background:var(--wash);padding:2px 5px;border-radius:4px}
.grid{font-size:11px;line-height:1;white-space:nowrap}
.grid td{width:var(--side);min-width:var(--side);height:20px;padding:0;text-align:center;font-size:10px;border:1px solid #e9edf1}
.grid th{font-weight:400;padding:0 8px 0 0;text-align:right}
.grid thead th{padding:6px 0;vertical-align:bottom;text-align:center}
.grid thead span{writing-mode:vertical-rl;transform:rotate(180deg);display:inline-block}

.grid .group{font-weight:700;padding:4px 0;border-bottom:1.5px solid var(--ink)}
.grid tbody .group{text-align:left;vertical-align:top;padding:5px 12px 0 0;border:0}
.grid .first{border-left:1px solid #8794a1}
.grid tbody{border-top:1px solid #8794a1}
.grid tbody:last-child{border-bottom:1px solid #8794a1}
.grid tr>td:last-child{border-right:1px solid #8794a1}
.grid .block{background:#e6f1f7}
.grid .home{background:var(--inside);color:#fff;font-weight:700}
.grid .away{background:#fbe3d1;box-shadow:inset 0 0 0 1.5px var(--crossing);font-weight:700}
@media screen and (max-width:820px){main{padding:24px 16px}h1{font-size:24px}.figures{--columns:2!important}.loads{columns:1}.panels{flex-direction:column}.bar{display:none}.list th.barred{padding-right:18px}}
@page{margin:14mm}
@media print{
body{border:0;font-size:12px}main{padding:0;max-width:none}nav,summary{display:none}
h1{font-size:23px}h2{font-size:16px;margin-top:26px;padding-top:12px}h3{font-size:12px;margin-top:18px}
.lead{font-size:13px}.note,.cautions,.advice,.facts,code{font-size:11px}
.figures{gap:8px;margin-top:14px}.loads{column-gap:20px}
.figures div{padding:8px 12px}.figures dt+dd{font-size:19px}.figures dt,.figures dd{font-size:10.5px}
.list{font-size:10.5px}.list th{font-size:9.5px}.list th,.list td{padding:3px 10px 3px 0}.bar{width:40px}.list th.barred{padding-right:58px}
.scroll{overflow:visible}.grid{zoom:var(--zoom)}.panels{gap:20px}svg{max-height:225mm}
#floor .panels{display:block}#floor .panels svg{zoom:.85;margin-bottom:10px}#floor figure{break-inside:auto}
h2,h3,p:not(:last-child){break-after:avoid}p,tr,figure,.facts,.whole{break-inside:avoid}
}`);
}
