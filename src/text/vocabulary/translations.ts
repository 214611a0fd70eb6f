import type { Language } from './language.js';

// A word that means "ready" as well as "done", such as "listo" or "pronto", is left out.

const GERMAN: Language = {
  states: {
    todo: 'offen|neu|geplant|ausstehend|bereit|entwurf|zu erledigen|zu tun|nicht begonnen|nicht erledigt',
    active: 'in arbeit|in bearbeitung|in umsetzung|begonnen|läuft|laufend|aktiv',
    blocked: 'blockiert|wartet|wartend|pausiert|zurückgestellt|verschoben',
    review: 'in prüfung|zur prüfung|im review|in abnahme|bereit zur prüfung',
    done: 'erledigt|fertig|abgeschlossen|umgesetzt|behoben|geschlossen',
    dropped: 'verworfen|abgebrochen|abgelehnt|gestrichen|entfällt|hinfällig|übersprungen',
  },
  columns: {
    id: 'kennung|aufgaben id',
    title: 'titel|aufgabe|bezeichnung|thema|beschreibung',
    status: 'zustand|stand',
    depends: 'abhängigkeiten|abhängigkeit|abhängig von|hängt ab von',
    priority: 'priorität',
    assignee: 'zuständig|verantwortlich|bearbeiter',
    criteria: 'akzeptanzkriterien',
  },
  rowNumbers: 'nummer',
  qualifiers: 'am|durch|für|im|mit|seit|von',
};

const SPANISH: Language = {
  states: {
    todo: 'pendiente|por hacer|abierto|abierta|nuevo|nueva|planificado|planificada|sin empezar|no iniciado|no iniciada',
    active: 'en progreso|en curso|en proceso|en desarrollo',
    blocked: 'bloqueado|bloqueada|en espera|en pausa|pausado|pausada|pospuesto|pospuesta',
    review: 'en revisión|en revision|pendiente de revisión',
    done: 'hecho|hecha|completado|completada|completo|completa|terminado|terminada|finalizado|finalizada|resuelto|resuelta|cerrado|cerrada',
    dropped: 'cancelado|cancelada|descartado|descartada|rechazado|rechazada|omitido|omitida',
  },
  columns: {
    id: 'identificador|código',
    title: 'título|titulo|tarea|nombre|funcionalidad|descripción|descripcion',
    status: 'estado|estatus',
    depends: 'dependencias|depende de',
    priority: 'prioridad',
    assignee: 'responsable|asignado a',
    tags: 'etiquetas',
    criteria: 'criterios de aceptación',
  },
  rowNumbers: 'nº|número',
  qualifiers: 'con|desde|el|en|por',
};

const FRENCH: Language = {
  states: {
    todo: 'à faire|a faire|ouvert|ouverte|nouveau|nouvelle|planifié|planifiée|prévu|prévue|non commencé|non commencée',
    active: 'en cours',
    blocked: 'bloqué|bloquée|en attente|en pause|reporté|reportée',
    review: 'en revue|en relecture|à relire|à valider|en cours de revue',
    done: 'fait|faite|terminé|terminée|fini|finie|livré|livrée|résolu|résolue|corrigé|corrigée|fermé|fermée',
    dropped: 'annulé|annulée|abandonné|abandonnée|rejeté|rejetée|ignoré|ignorée',
  },
  columns: {
    id: 'identifiant',
    title: 'titre|tâche|tache|intitulé|nom|fonctionnalité',
    status: 'statut|état|etat',
    depends: 'dépendances|dépend de',
    priority: 'priorité',
    assignee: 'responsable|assigné à',
    tags: 'étiquettes',
    criteria: 'critères d acceptation',
  },
  rowNumbers: 'n|numéro',
  qualifiers: 'avec|dans|depuis|en|le|par',
};

const PORTUGUESE: Language = {
  states: {
    todo: 'a fazer|por fazer|pendente|aberto|aberta|novo|nova|planejado|planejada|planeado|planeada|não iniciado|não iniciada',
    active: 'em andamento|em progresso|em curso|em desenvolvimento|fazendo',
    blocked: 'bloqueado|bloqueada|em espera|aguardando|pausado|pausada|adiado|adiada',
    review: 'em revisão|aguardando revisão',
    done: 'feito|feita|concluído|concluída|concluido|concluida|finalizado|finalizada|resolvido|resolvida|entregue|fechado|fechada',
    dropped: 'cancelado|cancelada|descartado|descartada|rejeitado|rejeitada|pulado|pulada',
  },
  columns: {
    title: 'título|tarefa|nome|funcionalidade|descrição',
    status: 'estado|situação',
    depends: 'dependências|depende de',
    priority: 'prioridade',
    assignee: 'responsável',
    criteria: 'critérios de aceitação|critérios de aceite',
  },
  rowNumbers: 'nº|número',
  qualifiers: 'com|desde|em|na|no|por',
};

const RUSSIAN: Language = {
  states: {
    todo: 'к выполнению|новая|открыта|открыто|запланировано|запланирована|в планах|в очереди|не начато|не начата|не сделано|не выполнено|готово к работе',
    active: 'в работе|в процессе|в разработке|выполняется',
    blocked: 'заблокировано|заблокирована|ожидает|в ожидании|на паузе|отложено|отложена',
    review: 'на проверке|на ревью|ревью|готово к ревью|готово к проверке',
    done: 'готово|готова|сделано|сделана|выполнено|выполнена|завершено|завершена|исправлено|закрыто|закрыта',
    dropped: 'отменено|отменена|отклонено|отклонена|не актуально|пропущено|пропущена',
  },
  columns: {
    id: 'ид|код|id задачи',
    title: 'задача|название|наименование|заголовок|описание',
    status: 'статус|состояние',
    depends: 'зависимости|зависит от',
    priority: 'приоритет',
    assignee: 'исполнитель|ответственный',
    tags: 'теги|метки',
    criteria: 'критерии приёмки|критерии приемки',
  },
  rowNumbers: '№|номер',
  qualifiers: 'в|с',
};

/** Simplified characters first, then the traditional ones where they differ. */
const CHINESE: Language = {
  states: {
    todo: '待办|待处理|待开始|待开发|待实现|待做|未开始|未完成|计划中|已计划|规划中|待辦|待處理|待開始|待開發|未開始|計劃中|規劃中',
    active: '进行中|处理中|开发中|实施中|部分完成|進行中|處理中|開發中',
    blocked: '阻塞|已阻塞|受阻|暂停|已暂停|暂缓|搁置|延期|等待中|暫停|暫緩|擱置',
    review: '待审核|审核中|待评审|评审中|待验收|待验证|待测试|待審核|審核中|待驗收',
    done: '已完成|完成|已实现|已修复|已解决|已关闭|已合并|已上线|已发布|已實現|已修復|已解決|已關閉',
    dropped: '已取消|取消|已废弃|废弃|已放弃|放弃|不做|已廢棄|已放棄',
  },
  columns: {
    id: '编号|任务 id|任务编号|編號|任務 id|任務編號',
    title: '任务|任务名称|标题|名称|功能|事项|任务描述|描述|内容|任務|任務名稱|標題|名稱|內容',
    status: '状态|当前状态|狀態',
    depends: '依赖|依赖项|前置任务|前置依赖|依賴',
    priority: '优先级|優先級',
    assignee: '负责人|負責人',
    tags: '标签|標籤',
    criteria: '验收标准|驗收標準',
  },
  rowNumbers: '序号|序號',
};

const JAPANESE: Language = {
  states: {
    todo: '未着手|未対応|未実装|未完了|予定|新規',
    active: '進行中|作業中|対応中|実装中|着手中',
    blocked: '保留|保留中|ブロック|ブロック中|延期',
    review: 'レビュー中|レビュー待ち|確認中|確認待ち',
    done: '完了|完了済み|済|済み|対応済|対応済み|実装済|実装済み|解決済み',
    dropped: '中止|キャンセル|却下|見送り|対応不要|廃止',
  },
  columns: {
    id: 'タスク id',
    title: 'タスク|タスク名|タイトル|件名|機能|項目|作業内容|内容|概要|説明',
    status: 'ステータス|状態|状況',
    depends: '依存|依存関係|依存タスク',
    priority: '優先度',
    assignee: '担当|担当者',
    tags: 'タグ|ラベル',
    criteria: '完了条件|受け入れ条件',
  },
  rowNumbers: '番号',
};

const KOREAN: Language = {
  states: {
    todo: '할 일|예정|진행 예정|대기|대기 중|계획|미착수|시작 전|진행 전|미완료',
    active: '진행 중|작업 중|개발 중',
    blocked: '보류|차단|차단됨|연기',
    review: '검토 중|리뷰 중|검토 대기|리뷰 대기',
    done: '완료|완료됨|구현 완료|해결됨',
    dropped: '취소|취소됨|폐기|건너뜀',
  },
  columns: {
    id: '작업 id|태스크 id',
    title: '작업|작업명|태스크|제목|기능|항목|작업 내용|내용|설명',
    status: '상태|진행 상태',
    depends: '의존성|의존|선행 작업',
    priority: '우선순위',
    assignee: '담당|담당자',
    tags: '태그',
    criteria: '완료 조건|완료 기준',
  },
  rowNumbers: '번호',
};

export const TRANSLATIONS: readonly Language[] = [
  GERMAN,
  SPANISH,
  FRENCH,
  PORTUGUESE,
  RUSSIAN,
  CHINESE,
  JAPANESE,
  KOREAN,
];
