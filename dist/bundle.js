import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
var __webpack_modules__ = {
2613: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");
},
181: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");
},
5317: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
},
6982: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");
},
4434: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");
},
9896: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");
},
8611: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");
},
5692: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");
},
9278: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");
},
4589: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");
},
6698: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");
},
4573: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
},
1421: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
},
7540: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");
},
7598: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
},
3053: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");
},
610: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");
},
8474: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");
},
3024: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
},
1455: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");
},
7067: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");
},
2467: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");
},
7030: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");
},
8161: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
},
6760: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
},
643: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");
},
1708: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");
},
1792: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");
},
7075: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");
},
8321: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");
},
8500: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
},
1692: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");
},
3136: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");
},
7975: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
},
3429: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");
},
5919: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");
},
8522: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
},
857: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");
},
6928: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");
},
932: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");
},
3193: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");
},
3557: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
},
4756: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");
},
9023: (module)=>{
module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");
}
};
var __webpack_module_cache__ = {};
function __nccwpck_require__(moduleId) {
var cachedModule = __webpack_module_cache__[moduleId];
if (void 0 !== cachedModule) return cachedModule.exports;
var module = __webpack_module_cache__[moduleId] = {
exports: {}
};
var threw = true;
try {
__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
threw = false;
} finally{
if (threw) delete __webpack_module_cache__[moduleId];
}
return module.exports;
}
__nccwpck_require__.m = __webpack_modules__;
if (void 0 !== __nccwpck_require__) __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
(()=>{
var webpackQueues = "function" == typeof Symbol ? Symbol("webpack queues") : "__webpack_queues__";
var webpackExports = "function" == typeof Symbol ? Symbol("webpack exports") : "__webpack_exports__";
var webpackError = "function" == typeof Symbol ? Symbol("webpack error") : "__webpack_error__";
var resolveQueue = (queue)=>{
if (queue && queue.d < 1) {
	queue.d = 1;
	queue.forEach((fn)=>fn.r--);
	queue.forEach((fn)=>fn.r-- ? fn.r++ : fn());
}
};
var wrapDeps = (deps)=>deps.map((dep)=>{
	if (null !== dep && "object" == typeof dep) {
		if (dep[webpackQueues]) return dep;
		if (dep.then) {
			var queue = [];
			queue.d = 0;
			dep.then((r)=>{
				obj[webpackExports] = r;
				resolveQueue(queue);
			}, (e)=>{
				obj[webpackError] = e;
				resolveQueue(queue);
			});
			var obj = {};
			obj[webpackQueues] = (fn)=>fn(queue);
			return obj;
		}
	}
	var ret = {};
	ret[webpackQueues] = (x)=>{};
	ret[webpackExports] = dep;
	return ret;
});
__nccwpck_require__.a = (module, body, hasAwait)=>{
var queue;
hasAwait && ((queue = []).d = -1);
var depQueues = new Set();
var exports = module.exports;
var currentDeps;
var outerResolve;
var reject;
var promise = new Promise((resolve, rej)=>{
	reject = rej;
	outerResolve = resolve;
});
promise[webpackExports] = exports;
promise[webpackQueues] = (fn)=>(queue && fn(queue), depQueues.forEach(fn), promise["catch"]((x)=>{}));
module.exports = promise;
body((deps)=>{
	currentDeps = wrapDeps(deps);
	var fn;
	var getResult = ()=>currentDeps.map((d)=>{
			if (d[webpackError]) throw d[webpackError];
			return d[webpackExports];
		});
	var promise = new Promise((resolve)=>{
		fn = ()=>resolve(getResult);
		fn.r = 0;
		var fnQueue = (q)=>q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn)));
		currentDeps.map((dep)=>dep[webpackQueues](fnQueue));
	});
	return fn.r ? promise : getResult();
}, (err)=>(err ? reject(promise[webpackError] = err) : outerResolve(exports), resolveQueue(queue)));
queue && queue.d < 0 && (queue.d = 0);
};
})();
(()=>{
var getProto = Object.getPrototypeOf ? (obj)=>Object.getPrototypeOf(obj) : (obj)=>obj.__proto__;
var leafPrototypes;
__nccwpck_require__.t = function(value, mode) {
if (1 & mode) value = this(value);
if (8 & mode) return value;
if ('object' == typeof value && value) {
	if (4 & mode && value.__esModule) return value;
	if (16 & mode && 'function' == typeof value.then) return value;
}
var ns = Object.create(null);
__nccwpck_require__.r(ns);
var def = {};
leafPrototypes = leafPrototypes || [
	null,
	getProto({}),
	getProto([]),
	getProto(getProto)
];
for(var current = 2 & mode && value; 'object' == typeof current && !~leafPrototypes.indexOf(current); current = getProto(current))Object.getOwnPropertyNames(current).forEach((key)=>def[key] = ()=>value[key]);
def['default'] = ()=>value;
__nccwpck_require__.d(ns, def);
return ns;
};
})();
(()=>{
__nccwpck_require__.d = (exports, definition)=>{
for(var key in definition)if (__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) Object.defineProperty(exports, key, {
	enumerable: true,
	get: definition[key]
});
};
})();
(()=>{
__nccwpck_require__.f = {};
__nccwpck_require__.e = (chunkId)=>Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key)=>{
	__nccwpck_require__.f[key](chunkId, promises);
	return promises;
}, []));
})();
(()=>{
__nccwpck_require__.u = (chunkId)=>"" + chunkId + ".bundle.js";
})();
(()=>{
__nccwpck_require__.o = (obj, prop)=>Object.prototype.hasOwnProperty.call(obj, prop);
})();
(()=>{
__nccwpck_require__.r = (exports)=>{
if ("u" > typeof Symbol && Symbol.toStringTag) Object.defineProperty(exports, Symbol.toStringTag, {
	value: 'Module'
});
Object.defineProperty(exports, '__esModule', {
	value: true
});
};
})();
(()=>{
var installedChunks = {
792: 0
};
var installChunk = (data)=>{
var { ids, modules, runtime } = data;
var moduleId, chunkId, i = 0;
for(moduleId in modules)if (__nccwpck_require__.o(modules, moduleId)) __nccwpck_require__.m[moduleId] = modules[moduleId];
if (runtime) runtime(__nccwpck_require__);
for(; i < ids.length; i++){
	chunkId = ids[i];
	if (__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) installedChunks[chunkId][0]();
	installedChunks[ids[i]] = 0;
}
};
__nccwpck_require__.f.j = (chunkId, promises)=>{
var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : void 0;
if (0 !== installedChunkData) if (installedChunkData) promises.push(installedChunkData[1]);
else {
	var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e)=>{
		if (0 !== installedChunks[chunkId]) installedChunks[chunkId] = void 0;
		throw e;
	});
	var promise = Promise.race([
		promise,
		new Promise((resolve)=>installedChunkData = installedChunks[chunkId] = [
				resolve
			])
	]);
	promises.push(installedChunkData[1] = promise);
}
};
})();
var __webpack_exports__ = {};
__nccwpck_require__.d(__webpack_exports__, {
_e: ()=>loadLibrary,
dT: ()=>loadAction,
xd: ()=>loadWorker,
yV: ()=>loadCommand
});
let loadAction = ()=>Promise.all([
__nccwpck_require__.e(700),
__nccwpck_require__.e(267),
__nccwpck_require__.e(835),
__nccwpck_require__.e(67),
__nccwpck_require__.e(786),
__nccwpck_require__.e(195),
__nccwpck_require__.e(739)
]).then(__nccwpck_require__.bind(__nccwpck_require__, 5120));
let loadCommand = ()=>Promise.all([
__nccwpck_require__.e(700),
__nccwpck_require__.e(260),
__nccwpck_require__.e(67),
__nccwpck_require__.e(195),
__nccwpck_require__.e(479),
__nccwpck_require__.e(607)
]).then(__nccwpck_require__.bind(__nccwpck_require__, 3607));
let loadLibrary = ()=>Promise.all([
__nccwpck_require__.e(700),
__nccwpck_require__.e(67),
__nccwpck_require__.e(479),
__nccwpck_require__.e(225)
]).then(__nccwpck_require__.bind(__nccwpck_require__, 225));
let loadWorker = ()=>__nccwpck_require__.e(808).then(__nccwpck_require__.bind(__nccwpck_require__, 2808));
var __webpack_exports__loadAction = __webpack_exports__.dT;
var __webpack_exports__loadCommand = __webpack_exports__.yV;
var __webpack_exports__loadLibrary = __webpack_exports__._e;
var __webpack_exports__loadWorker = __webpack_exports__.xd;
export { __webpack_exports__loadAction as loadAction, __webpack_exports__loadCommand as loadCommand, __webpack_exports__loadLibrary as loadLibrary, __webpack_exports__loadWorker as loadWorker };
